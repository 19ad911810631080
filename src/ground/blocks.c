/* The blocks' strength and their grade by depth: 7.11 and appendix A. */
#include "base/i18n.h"
#include "base/numeric.h"
#include "ground/embankment.h"

#include <math.h>

#define CLAUSE N_("ODM 218.2.103-2020, 7.11 and appendix A")

typedef enum { ONE_WHEEL, MERGED_ACROSS, MERGED_BOTH_WAYS } Merging;

typedef struct {
    double load, length, width;
} Patch;

static double norm(const SwEmbankmentResult *result, const char *name)
{
    return sw_norms_get(result->norms, "eps.blocks", name);
}

static void give_wheel_stress(SwEmbankmentResult *result, const SwWheel *wheel, SwCheck *check)
{
    if (!isnan(wheel->stress)) {
        sw_check_given(check, "σ", N_("Stress on the blocks, from the ODM's figure A.1"),
                       SW_PRESSURE, wheel->stress);
        return;
    }
    sw_check_given(check, "a_0", N_("Contact length"), SW_LENGTH,
                   sw_norms_get(result->norms, "eps.contact", "length"));
    sw_check_given(check, "b_0", N_("Contact width"), SW_LENGTH,
                   sw_norms_get(result->norms, "eps.contact", "width"));
    sw_check_given(check, "t", N_("Thickness of the pavement"), SW_LENGTH,
                   sw_pavement_thickness(result->fill));
    sw_check_work(check, "σ", N_("Stress on the blocks, by load spread"), SW_PRESSURE,
                  "{P} / (({a_0} + {t}) · ({b_0} + {t}))");
    sw_worksheet_note(
        &result->sheet,
        _("The wheel's stress on the blocks is found by a spread of 1 across to 2 down. To use the "
          "ODM's own, read it from figure A.1 at the axle load, and type it in."));
}

static Patch add_patch(SwEmbankmentResult *result)
{
    const SwWheel *wheel = SW_CHILD(SwWheel, result->fill);
    SwCheck *check = sw_worksheet_begin(&result->sheet, "blocks.patch_width",
                                        _("Width of a wheel's patch on the blocks"), CLAUSE);
    Patch patch;
    sw_check_given(check, "K", N_("Class"), SW_NUMBER, wheel->load_class);
    sw_check_given(check, "P_1", N_("Wheel load for each unit of class"), SW_FORCE,
                   norm(result, "wheel"));
    sw_check_given(check, "k_d", N_("Dynamic factor"), SW_NUMBER, norm(result, "dynamic"));
    patch.load = sw_check_work(check, "P", N_("Wheel load"), SW_FORCE, "{P_1} · {K} · {k_d}");
    give_wheel_stress(result, wheel, check);
    sw_check_work(check, "S", N_("Area of the patch"), SW_AREA, "{P} / {σ}");
    sw_check_work(check, "A′", N_("Equivalent size"), SW_LENGTH, "√({S} / 0.5227)");
    patch.length = sw_check_work(check, "A", N_("Length of the patch"), SW_LENGTH, "0.8712 · {A′}");
    patch.width = sw_check_work(check, "B", N_("Width of the patch"), SW_LENGTH, "0.6 · {A′}");
    return patch;
}

/* The wheels across that overlap, and the distance between the outer two. */
static int wheels_across(const SwEmbankmentResult *result, double width, double *reach)
{
    int lanes = SW_CHILD(SwWheel, result->fill)->lanes;
    double track = norm(result, "track"), gap = lanes > 1 ? norm(result, "gap") : INFINITY;
    if (width > track && width > gap) {
        *reach = lanes * track + (lanes - 1) * gap;
        return 2 * lanes;
    }
    *reach = width > fmin(track, gap) ? fmin(track, gap) : 0;
    return *reach > 0 ? 2 : 1;
}

double sw_soaked_weight(const SwEmbankmentResult *result)
{
    return fmax(norm(result, "soaked"), result->fill->eps_weight);
}

static double weight_above(const SwEmbankmentResult *result, double depth)
{
    double soaked = sw_soaked_weight(result), level = sw_blocks_top(result->fill) - depth,
           weight = soaked * depth;
    SW_EACH (SwFoam, foam, result->fill)
        weight +=
            (foam->weight - soaked) * CLAMP(foam->z + foam->thickness - level, 0, foam->thickness);
    return weight;
}

static double required_at(const SwEmbankmentResult *result, Patch patch, double depth,
                          Merging merging, SwCheck *check)
{
    double across = 0, base = norm(result, "base");
    double along = merging == MERGED_BOTH_WAYS && patch.length + depth > base ? base : 0;
    int wheels = (merging == ONE_WHEEL ? 1 : wheels_across(result, patch.width + depth, &across)) *
                 (along > 0 ? 2 : 1);
    sw_check_given(check, "z", N_("Depth below the top of the blocks"), SW_LENGTH, depth);
    sw_check_given(check, "P", N_("Wheel load"), SW_FORCE, patch.load);
    sw_check_given(check, "n", N_("Wheels whose patches overlap"), SW_NUMBER, wheels);
    sw_check_given(check, "A", N_("Their length on top of the blocks"), SW_LENGTH,
                   patch.length + along);
    sw_check_given(check, "B", N_("Their width on top of the blocks"), SW_LENGTH,
                   patch.width + across);
    double room = sw_fill_width(result->fill, fmax(0, sw_blocks_top(result->fill) - depth));
    gboolean hemmed = patch.width + across + depth > room;
    if (hemmed)
        sw_check_given(check, "B_z", N_("Width of the fill there"), SW_LENGTH, room);
    sw_check_work(check, "σ_z", N_("Stress from traffic"), SW_PRESSURE,
                  hemmed ? "{n} · {P} / ({B_z} · ({A} + {z}))"
                         : "{n} · {P} / (({B} + {z}) · ({A} + {z}))");
    sw_check_given(check, "σ_p", N_("Weight of the pavement"), SW_PRESSURE,
                   sw_pavement_pressure(result->fill));
    sw_check_given(check, "σ_b", N_("Weight of the soaked blocks above"), SW_PRESSURE,
                   weight_above(result, depth));
    sw_check_work(check, "σ", N_("Whole stress"), SW_PRESSURE, "{σ_z} + {σ_p} + {σ_b}");
    sw_check_given(check, "k", N_("Factor of safety"), SW_NUMBER, norm(result, "factor"));
    return sw_check_work(check, "σ_e", N_("Elastic limit needed"), SW_PRESSURE, "{k} · {σ}");
}

/* The ODM merges wheels on top of the blocks alone, and only across. */
static Merging by_odm(double depth)
{
    return depth == 0 ? MERGED_ACROSS : ONE_WHEEL;
}

/* Merging lowers the mean stress by a step, so within a course its worst may be at either face. */
static double worst_in(const SwEmbankmentResult *result, Patch patch, double from, double to,
                       gboolean merged)
{
    enum { STEPS = 4 };
    double worst = 0;
    for (int i = 0; i <= STEPS; i++) {
        g_autoptr(SwCheck) check = sw_check_new(CLAUSE);
        double depth = sw_lerp(from, to, 1.0 * i / STEPS);
        worst = fmax(worst, required_at(result, patch, depth,
                                        merged ? MERGED_BOTH_WAYS : by_odm(depth), check));
    }
    return worst;
}

static void offer_grade(SwCourse *course, double needed, double limit, double density,
                        double *strongest)
{
    *strongest = fmax(*strongest, limit);
    if (limit >= needed && !(course->limit <= limit)) {
        course->limit = limit;
        course->density = density;
    }
}

/* Returns the limit of the strongest grade. */
static double choose_grade(const SwEmbankmentResult *result, SwCourse *course, double needed)
{
    double strongest = 0, limit;
    SW_EACH (SwBlockGrade, grade, result->fill)
        offer_grade(course, needed, grade->limit, grade->density, &strongest);
    for (int i = 1; !SW_CHILD(SwBlockGrade, result->fill) &&
                    !isnan(limit = sw_norms_get_nth(result->norms, "eps.grades", "limit", i));
         i++)
        offer_grade(course, needed, limit,
                    sw_norms_get_nth(result->norms, "eps.grades", "density", i), &strongest);
    return strongest;
}

/* Steps a level down past any foam or bedding, and gives the lowest that its course may reach. */
static double next_floor(const SwEmbankment *fill, double *level)
{
    for (int pass = SW_COUNT(SwFoam, fill); pass > 0; pass--)
        SW_EACH (SwFoam, foam, fill)
            *level = *level > foam->z + 1e-6 && *level < foam->z + foam->thickness + 1e-6 ? foam->z
                                                                                          : *level;
    *level = *level < fill->bedding + 1e-6 ? fmin(*level, 0) : *level;
    double floor = *level > 0 ? fill->bedding : -fill->cut;
    SW_EACH (SwFoam, foam, fill)
        floor = foam->z < *level - 1e-6 ? fmax(floor, foam->z + foam->thickness) : floor;
    return floor;
}

/* Of the blocks alone, without the slope cover. */
static double course_area(const SwEmbankment *fill, const SwCourse *course)
{
    double width = sw_fill_width(fill, (course->top + course->bottom) / 2);
    return (course->top - course->bottom) *
           (course->top > 0 ? width - 2 * fill->slope * fill->cover : width);
}

static void lay_courses(SwEmbankmentResult *result, Patch patch)
{
    const SwEmbankment *fill = result->fill;
    double top = sw_blocks_top(fill), level = top, floor, first = 0, most = 0, strongest = 0,
           volume = 0;
    while ((floor = next_floor(fill, &level)) < level - 1e-6) {
        SwCourse course = {level, level - floor < 1.25 * fill->block ? floor : level - fill->block,
                           .limit = NAN, .density = NAN};
        course.required = worst_in(result, patch, top - course.top, top - course.bottom, FALSE);
        course.merged = worst_in(result, patch, top - course.top, top - course.bottom, TRUE);
        double needed =
            fmax(fmax(course.required, course.merged), result->courses->len == 1 ? first : 0);
        strongest = choose_grade(result, &course, first = needed);
        most = fmax(most, needed);
        volume += course.area = course_area(fill, &course);
        g_array_append_val(result->courses, course);
        level = course.bottom;
    }
    sw_check_given(
        sw_worksheet_begin(&result->sheet, "blocks.greatest",
                           _("Greatest elastic limit needed, against the strongest grade"), CLAUSE),
        "σ_e", N_("Elastic limit needed"), SW_PRESSURE, most);
    sw_worksheet_bound(&result->sheet, SW_AT_MOST, strongest);
    SwCheck *check =
        sw_worksheet_begin(&result->sheet, "blocks.volume", _("Volume of the blocks"), CLAUSE);
    sw_check_given(check, "A", N_("Area of the courses"), SW_AREA, volume);
    sw_check_given(check, "l", N_("Length"), SW_LENGTH, fill->length);
    sw_check_work(check, "V", N_("Volume of the blocks"), SW_VOLUME, "{A} · {l}");
}

static void add_depth(SwEmbankmentResult *result, Patch patch, const char *id, double depth)
{
    g_autofree char *name = g_strdelimit(g_strdup(id ? id : "top"), ".", SW_KEY_DOT);
    for (int merged = 0; merged < 2; merged++) {
        g_autofree char *key = g_strconcat(id ? "blocks.depths." : "blocks.", name,
                                           merged ? ".required_merged" : ".required", NULL);
        g_autofree char *title =
            g_strdup_printf(merged ? _("Elastic limit needed %s down, with all wheels merged")
                                   : _("Elastic limit needed %s down, by the ODM"),
                            sw_with_unit(depth, SW_LENGTH, SW_UNITS_KN).text);
        required_at(result, patch, depth, merged ? MERGED_BOTH_WAYS : by_odm(depth),
                    sw_worksheet_begin(&result->sheet, key, title, CLAUSE));
    }
}

void sw_embankment_check_blocks(SwEmbankmentResult *result)
{
    Patch patch = add_patch(result);
    add_depth(result, patch, NULL, 0);
    SW_EACH (SwDepth, depth, result->fill)
        add_depth(result, patch, depth->node.id, depth->z);
    lay_courses(result, patch);
}
