/* Materials and cross-sections as the user gave them. Lengths are in metres; NaN is "not given". */
#pragma once

#include "base/polygon.h"
#include "model/node.h"

enum { SW_MAX_DIAGRAM_POINTS = 30 };

typedef enum { SW_DESCENDING, SW_PARABOLA_RECTANGLE } SwConcreteDiagram;
typedef enum { SW_METRES, SW_CENTIMETRES, SW_MILLIMETRES } SwLengthUnit;

typedef struct {
    SwNode node;
    char *grade;
    double ry, ryn, e, weight;
    GArray *points; /* a typed diagram: strain, and stress in MPa */
} SwSteel;

typedef struct {
    SwNode node;
    char *grade;
    double rs, rsn, e;
    GArray *points;
} SwRebar;

typedef struct {
    SwNode node;
    char *grade;
    double rb, rb_ser, rbt, rbt_ser, e, creep, weight;
    GArray *points;
    SwConcreteDiagram diagram;
} SwConcrete;

/* Drawn from its children, or else given by e, g, i and j. */
typedef struct {
    SwNode node;
    SwLengthUnit unit;
    double e, g, i, j, area;
    gboolean assumed;
} SwSection;

typedef struct {
    SwNode node;
    char *material;
    double width, height, y, z;
} SwRect;

typedef struct {
    SwNode node;
    char *material;
    GArray *points;
} SwPolygon;

typedef struct {
    SwNode node;
    GArray *points;
} SwHole;

/* What bars, stirrups and bent bars share. They count between `from` and `to` along a girder. */
typedef struct {
    char *material;
    double diameter, area;
    int count;
    double from, to;
} SwRods;

typedef struct {
    SwNode node;
    SwRods rods;
    double y, z, spacing;
} SwBar;

typedef struct {
    SwNode node;
    SwRods rods;
    double spacing;
} SwStirrups;

typedef struct {
    SwNode node;
    SwRods rods;
    double angle;
} SwBentBars;

typedef struct {
    SwNode node;
    char *section;
    double axial, angle, locked_moment, moment;
    gboolean service, long_term, curves;
} SwCapacity;

extern const SwType SwSteelType, SwRebarType, SwConcreteType, SwSectionType, SwRectType,
    SwPolygonType, SwHoleType, SwBarType, SwStirrupsType, SwBentBarsType, SwCapacityType;

double sw_length_unit_per_metre(SwLengthUnit unit);
const char *sw_length_unit_name(SwLengthUnit unit);

gboolean sw_is_material(const SwNode *node);
gboolean sw_section_is_drawn(const SwSection *section);

/* The extent of its rectangles and polygons; empty for a section given by its properties. */
SwBox sw_section_box(const SwSection *section);

/* Appends the places along a girder where any of its reinforcement starts or stops. */
void sw_section_add_changes(const SwSection *section, GArray *places);

/* The region of a rectangle, or of a polygon with its holes; NULL for any other node. */
GArray *sw_part_region(const SwNode *part);

/* The region inside a list of points. */
GArray *sw_outline_region(const GArray *points);

/* The steel, concrete or rebar node that a part names, or NULL. */
SwNode *sw_part_material(const SwNode *part);

/* NULL unless the part is bars, stirrups or bent bars. */
const SwRods *sw_part_rods(const SwNode *part);

/* Of one rod, whichever of the two was given. */
double sw_rods_area(const SwRods *rods);
double sw_rods_diameter(const SwRods *rods);

/* Whether they count at x along a girder. Everything counts at NaN. */
gboolean sw_rods_reach(const SwRods *rods, double x);

SwPoint sw_bar_position(const SwBar *bar, int index);
