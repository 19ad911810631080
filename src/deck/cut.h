/* Where on the grillage an effect is read. */
#pragma once

#include "deck/mesh.h"

enum { SW_MAX_SIDES = 2 };

/* The sum of an effect in one or two members, or a support's reaction. */
typedef struct {
    SwEffectKind kind; /* never stress, which is a scaled moment */
    int n_parts;
    struct {
        int member;
        double at, weight; /* `at` is a fraction of the member's length */
    } parts[2];
    int node;       /* of a reaction */
    double scale;   /* of the whole */
    int side;       /* -1 just before a node, 1 just after it, else 0 */
    gboolean twist; /* the reaction is the moment across the deck that holds the node in twist */
} SwCut;

/* The cuts for an effect at x along a girder: two where the worse side of a node counts.
 * Returns their number, or 0 with an error that names no object. */
int sw_cuts_at(const SwMesh *mesh, SwEffectKind kind, int girder, double x,
               SwCut cuts[SW_MAX_SIDES], GError **error);
/* Whether x is a girder's end that is free to rotate. A moment there is only the slab's lumped
 * twist. */
gboolean sw_cut_is_pinned_end(const SwMesh *mesh, int girder, double x);
/* The y must lie between the outer girders. */
SwCut sw_cut_of_diaphragm(const SwMesh *mesh, const SwDiaphragm *diaphragm, double y,
                          gboolean shear);
