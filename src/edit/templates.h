/* Sections made from a few numbers. Each template's numbers are a type, so that the property form
 * can show them. */
#pragma once

#include "edit/tree.h"

typedef enum {
    SW_PLATE_GIRDER,
    SW_BOX,
    SW_TEE,
    SW_VOIDED_SLAB,
    SW_ROUND_COLUMN,
    SW_SQUARE_COLUMN,
    SW_SERIES_73,
    SW_ISSUE_56,
    SW_TEMPLATES,
} SwTemplateKind;

typedef struct {
    SwNode node;
    double depth, width, thickness; /* overall, and of the slab or flange */
    double web, haunch, cover, diameter, void_diameter;
    double top_width, top_thickness, bottom_width, bottom_thickness;
    int bars, top_bars, voids;
} SwTemplate;

const SwType *sw_template_type(SwTemplateKind kind);
/* Its lengths are typed in millimetres. Release it with sw_template_free(). */
SwTemplate *sw_template_new(SwTemplateKind kind);
void sw_template_free(SwTemplate *numbers);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwTemplate, sw_template_free)

/* Adds the section and its materials. NULL, with the fault, if the numbers make no valid one. */
SwSection *sw_template_build(const SwTemplate *numbers, SwProject *project, GError **error);
/* The span that a standard beam is made for, or 0. */
double sw_template_span(SwTemplateKind kind);
