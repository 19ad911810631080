#include "edit/templates.h"

#include "base/numeric.h"
#include "model/field.h"
#include "model/validate.h"

#include <math.h>

enum { CIRCLE_POINTS = 36 };

typedef struct {
    const SwTemplate *n;
    SwProject *project;
    SwSection *section;
    const char *concrete, *bars; /* classes */
} Build;

static char *material(const Build *build, const SwType *type, const char *grade)
{
    return g_strdup(sw_edit_material(build->project, type, grade)->id);
}

/* Returns the level of its top. */
static double add_rect(const Build *build, gboolean steel, double width, double height, double z)
{
    SwRect *rect = sw_edit_insert(build->section, &SwRectType);
    rect->material = steel ? material(build, &SwSteelType, NULL)
                           : material(build, &SwConcreteType, build->concrete);
    rect->width = sw_tidy(width);
    rect->height = sw_tidy(height);
    rect->y = 0;
    rect->z = sw_tidy(z);
    return z + height;
}

/* The points go up the right side, and are mirrored down the left. */
static GArray *symmetric(const SwPoint *right, int n)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(SwPoint));
    for (int i = 0; i < 2 * n; i++) {
        SwPoint point = right[i < n ? i : 2 * n - 1 - i];
        g_array_append_vals(points,
                            &(SwPoint){sw_tidy(i < n ? point.y : -point.y), sw_tidy(point.z)}, 1);
    }
    return points;
}

static SwPoint on_circle(SwPoint centre, double radius, double turns)
{
    return (SwPoint){round(1e4 * (centre.y + radius * sin(2 * G_PI * turns))) / 1e4 + 0.0,
                     round(1e4 * (centre.z - radius * cos(2 * G_PI * turns))) / 1e4 + 0.0};
}

static GArray *circle(SwPoint centre, double diameter)
{
    GArray *points = g_array_sized_new(FALSE, FALSE, sizeof(SwPoint), CIRCLE_POINTS);
    for (int i = 0; i < CIRCLE_POINTS; i++) {
        SwPoint point = on_circle(centre, diameter / 2, (double)i / CIRCLE_POINTS);
        g_array_append_val(points, point);
    }
    return points;
}

static SwPolygon *add_polygon(const Build *build, GArray *points)
{
    SwPolygon *polygon = sw_edit_insert(build->section, &SwPolygonType);
    polygon->material = material(build, &SwConcreteType, build->concrete);
    polygon->points = points;
    return polygon;
}

static void add_hole(SwPolygon *polygon, GArray *points)
{
    ((SwHole *)sw_node_new(&SwHoleType, polygon))->points = points;
}

static SwRods *set_rods(const Build *build, SwRods *rods, const char *grade, int count,
                        double diameter)
{
    rods->material = material(build, &SwRebarType, grade);
    rods->count = count;
    rods->diameter = diameter;
    return rods;
}

/* `width` is between the outer bars' centres. */
static SwBar *add_row(const Build *build, int count, double diameter, double width, double z)
{
    SwBar *bar = sw_edit_insert(build->section, &SwBarType);
    set_rods(build, &bar->rods, build->bars, count, diameter);
    bar->y = 0;
    bar->z = sw_tidy(z);
    bar->spacing = count > 1 ? floor(1e3 * width / (count - 1) + 1e-6) / 1e3 : NAN;
    return bar;
}

static void add_bottom_bars(const Build *build, double width)
{
    const SwTemplate *n = build->n;
    double room = width - 2 * n->cover, pitch = 2 * n->diameter;
    int in_row = MAX(1, (int)(room / pitch) + 1);
    for (int left = n->bars, row = 0; left > 0; left -= in_row, row++)
        add_row(build, MIN(left, in_row), n->diameter, room, n->cover + row * pitch);
}

static SwRods *add_stirrups(const Build *build, const char *grade, int legs, double diameter,
                            double spacing)
{
    SwStirrups *stirrups = sw_edit_insert(build->section, &SwStirrupsType);
    stirrups->spacing = spacing;
    return set_rods(build, &stirrups->rods, grade, legs, diameter);
}

static void plate_girder(Build *build)
{
    const SwTemplate *n = build->n;
    build->concrete = "B35";
    double z = add_rect(build, TRUE, n->bottom_width, n->bottom_thickness, 0);
    z = add_rect(build, TRUE, n->top_width, n->top_thickness,
                 add_rect(build, TRUE, n->web, n->depth, z));
    if (n->haunch > 0)
        add_polygon(build, symmetric((SwPoint[]){{n->top_width / 2, z},
                                                 {n->top_width / 2 + n->haunch, z + n->haunch}},
                                     2));
    z = add_rect(build, FALSE, n->width, n->thickness, z + n->haunch);
    add_row(build, n->bars, n->diameter, n->width * (n->bars - 1) / n->bars, z - n->cover);
}

static void box(Build *build)
{
    const SwTemplate *n = build->n;
    double soffit = n->depth - n->thickness, low = n->bottom_width / 2, high = n->top_width / 2;
    SwPoint outer[] = {{low, 0}, {high, soffit}, {n->width / 2, soffit}, {n->width / 2, n->depth}};
    SwPoint inner[] = {
        {round(1e3 * (sw_lerp(low, high, n->bottom_thickness / soffit) - n->web)) / 1e3,
         n->bottom_thickness},
        {high - n->web, soffit}};
    add_hole(add_polygon(build, symmetric(outer, 4)), symmetric(inner, 2));
    add_bottom_bars(build, n->bottom_width);
    add_row(build, n->bars, n->diameter, n->width - 2 * n->cover, n->depth - n->cover);
    add_stirrups(build, build->bars, 4, 0.014, 0.15);
}

static void tee(Build *build)
{
    const SwTemplate *n = build->n;
    add_rect(build, FALSE, n->width, n->thickness,
             add_rect(build, FALSE, n->web, n->depth - n->thickness, 0));
    add_bottom_bars(build, n->web);
    add_row(build, n->top_bars, n->diameter, n->width / 2, n->depth - n->cover);
    add_stirrups(build, build->bars, 2, 0.012, 0.1);
}

static void voided_slab(Build *build)
{
    const SwTemplate *n = build->n;
    SwPolygon *slab =
        add_polygon(build, symmetric((SwPoint[]){{n->width / 2, 0}, {n->width / 2, n->depth}}, 2));
    double pitch = (n->width + n->void_diameter) / (n->voids + 1);
    for (int i = 0; i < n->voids; i++)
        add_hole(slab, circle((SwPoint){pitch * (i - (n->voids - 1) / 2.0), n->depth / 2},
                              n->void_diameter));
    add_bottom_bars(build, n->width);
    add_row(build, n->voids + 1, 0.012, n->width - 2 * n->cover, n->depth - n->cover);
    add_stirrups(build, build->bars, MIN(n->voids + 1, 100), 0.01, 0.15);
}

static void round_column(Build *build)
{
    const SwTemplate *n = build->n;
    SwPoint centre = {0, n->depth / 2};
    add_polygon(build, circle(centre, n->depth));
    for (int i = 0; i < n->bars; i++) {
        SwPoint at = on_circle(centre, n->depth / 2 - n->cover, (double)i / n->bars);
        add_row(build, 1, n->diameter, 0, at.z)->y = at.y;
    }
    add_stirrups(build, build->bars, 2, 0.01, 0.2);
}

/* Bars go round the sides in proportion to their lengths; an odd one joins the bottom row. */
static void square_column(Build *build)
{
    const SwTemplate *n = build->n;
    double wide = n->width - 2 * n->cover, deep = n->depth - 2 * n->cover;
    int half = MAX(2, n->bars / 2),
        gaps = (int)CLAMP(lround(half * deep / (wide + deep)), 1, half - 1);
    add_rect(build, FALSE, n->width, n->depth, 0);
    for (int i = 0; i <= gaps; i++) {
        int count = i == 0 || i == gaps ? half - gaps + 1 + (i == 0 && n->bars % 2) : 2;
        add_row(build, count, n->diameter, wide, n->cover + round(1e3 * deep * i / gaps) / 1e3);
    }
    add_stirrups(build, build->bars, 2, 0.01, 0.2);
}

static void reach(SwRods *rods, double from, double to)
{
    rods->from = from;
    rods->to = to;
}

/* Both standard beams are from the beam files of github.com/djSetevik/PRSSM-Parser. */
static void series_73(Build *build)
{
    static const double stirrups[][4] = {{4, 0.1, NAN, 1.7},
                                         {2, 0.1, 1.7, 2.9},
                                         {2, 0.2, 2.9, 8.5},
                                         {2, 0.1, 8.5, 9.7},
                                         {4, 0.1, 9.7, NAN}};
    build->concrete = "B25";
    build->bars = "A300";
    add_rect(build, FALSE, build->n->width, 0.15, add_rect(build, FALSE, 0.16, 0.75, 0));
    add_row(build, 2, 0.032, 0.07, 0.03);
    reach(&add_row(build, 2, 0.032, 0.07, 0.064)->rods, 0.93, 10.47);
    reach(&add_row(build, 2, 0.032, 0.07, 0.098)->rods, 2.24, 9.16);
    add_row(build, 2, 0.016, 0.07, 0.86);
    for (guint i = 0; i < G_N_ELEMENTS(stirrups); i++)
        reach(add_stirrups(build, "A240", (int)stirrups[i][0], 0.008, stirrups[i][1]),
              stirrups[i][2], stirrups[i][3]);
    for (int end = 0; end < 2; end++) {
        SwBentBars *bent = sw_edit_insert(build->section, &SwBentBarsType);
        reach(set_rods(build, &bent->rods, build->bars, 2, 0.032), end ? 9.16 : NAN,
              end ? NAN : 2.24);
    }
}

/* Its bent bars are not known, so they are left out. */
static void issue_56(Build *build)
{
    double edge = build->n->width / 2;
    build->concrete = "B20";
    build->bars = "A300";
    add_polygon(build,
                symmetric((SwPoint[]){{0.075, 0}, {0.075, 0.88}, {edge, 0.92}, {edge, 1}}, 4));
    for (int row = 0; row < 4; row++)
        add_row(build, 2, 0.032, 0.07, 0.045 + 0.034 * row);
    add_row(build, 2, 0.032, 0.07, 0.955);
    add_stirrups(build, "A240", 2, 0.008, 0.25);
}

SwSection *sw_template_build(const SwTemplate *numbers, SwProject *project, GError **error)
{
    static void (*const builders[SW_TEMPLATES])(Build *) = {
        plate_girder, box, tee, voided_slab, round_column, square_column, series_73, issue_56};
    Build build = {numbers, project, sw_edit_insert(project, &SwSectionType), "B30", "A400"};
    build.section->node.id = sw_edit_new_id(project, numbers->node.type);
    build.section->unit = SW_MILLIMETRES;
    builders[numbers->node.type - sw_template_type(0)](&build);
    gboolean valid =
        sw_node_check_ranges(build.section, error) && sw_validate(&build.section->node, error);
    return valid ? build.section : NULL;
}

double sw_template_span(SwTemplateKind kind)
{
    return kind == SW_SERIES_73 ? 11.4 : kind == SW_ISSUE_56 ? 16.3 : 0;
}
