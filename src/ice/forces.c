/* The forces of clause 6. Its formulas give MN, hence their 1000. */
#include "base/i18n.h"
#include "base/numeric.h"
#include "ice/ice.h"

#include <math.h>

/* What the ice meets. */
typedef struct {
    double width, shape; /* b and m */
    double half_angle;   /* γ; NaN for a flat face */
    double attack;
} Face;

typedef enum { AT_FIRST_MOVEMENT, IN_ICE_RUN } Season;

static double norm(const SwIceResult *result, const char *row, const char *name)
{
    return sw_norms_get(result->norms, row, name);
}

static SwCheck *begin(SwIceResult *result, const char *key, const char *title, const char *clause,
                      Season season)
{
    const SwIce *ice = result->ice;
    SwCheck *check = sw_worksheet_begin(&result->sheet, key, title, clause);
    sw_check_given(check, "h", N_("Design thickness"), SW_LENGTH, result->thickness);
    sw_ice_give_strength(result, check,
                         season == IN_ICE_RUN && !isnan(ice->run_temperature) ? ice->run_temperature
                                                                              : ice->temperature,
                         TRUE);
    return check;
}

/* Enters the last finding as a force. */
static void enter(SwIceResult *result, Season season, double single, double angle)
{
    const SwFinding *finding = SW_FINDING(&result->sheet, result->sheet.findings->len - 1);
    double level =
        season == IN_ICE_RUN
            ? result->ice->high_water - norm(result, "ice.level", "moving") * result->thickness
            : result->ice->first_water - norm(result, "ice.level", "first") * result->thickness;
    if (level < 0) {
        level = 0;
        sw_worksheet_note(&result->sheet, _("The ice would press under the pier's base, and is "
                                            "taken at it. Measure the levels from the base."));
    }
    g_array_append_vals(
        result->forces,
        &(SwIceForce){finding, single, level, level * sw_finding_value(finding), angle}, 1);
}

static double breaking_force(SwIceResult *result, SwCheck *check, Face face)
{
    sw_check_given(check, "b", face.attack > 0 ? N_("Width that the ice sees") : N_("Width"),
                   SW_LENGTH, face.width);
    sw_check_given(check, "m", N_("Shape factor"), SW_NUMBER, face.shape);
    sw_ice_look_up(result, check, "k_b", N_("Crushing factor, by b/h"), "ice.crushing",
                   face.width / result->thickness);
    return sw_check_work(check, "F_b", N_("Force that breaks the ice"), SW_FORCE,
                         "1000 · {m} · {k_b} · {R_c} · {b} · {h}");
}

static void give_field(const SwIceResult *result, SwCheck *check)
{
    const SwIce *ice = result->ice;
    g_autofree char *speed =
        g_strconcat(sw_exact(norm(result, "ice.field", "speed")).text, " · {w}", NULL);
    if (isnan(ice->speed)) {
        sw_check_given(check, "w", N_("Wind, 1 %"), SW_SPEED, ice->wind);
        sw_check_work(check, "v", N_("Speed of the field"), SW_SPEED, speed);
    } else {
        sw_check_given(check, "v", N_("Measured speed of the field"), SW_SPEED, ice->speed);
    }
    if (!isnan(ice->area)) {
        sw_check_given(check, "A", N_("Measured area of the field"), SW_AREA, ice->area);
        return;
    }
    g_autofree char *area =
        g_strconcat(sw_exact(norm(result, "ice.field", "area")).text, " · {l}²", NULL);
    sw_check_given(check, "l", N_("Span"), SW_LENGTH, ice->span);
    sw_check_work(check, "A", N_("Area of the field"), SW_AREA, area);
}

static double moving_force(SwIceResult *result, SwCheck *check, Face face)
{
    breaking_force(result, check, face);
    give_field(result, check);
    double rate =
        sw_check_work(check, "ε", N_("Strain rate, 1/s"), SW_NUMBER,
                      face.width > 30 * result->thickness ? "{v} / (2 · {b})" : "{v} / (4 · {b})");
    sw_ice_look_up(result, check, "k_v", N_("Factor of the strain rate"), "ice.rate", rate);
    sw_check_given(check, "c", N_("Factor on the cap"), SW_NUMBER, norm(result, "ice.rate", "cap"));
    if (isnan(face.half_angle))
        return sw_check_work(check, "F_c", N_("Force of the moving field"), SW_FORCE,
                             "{c} · {k_v} · {F_b}");
    sw_check_given(check, "γ", N_("Half the angle of the nose"), SW_ANGLE, face.half_angle);
    sw_check_work(check, "F_1", N_("Force that stops the field"), SW_FORCE,
                  "40 · {v} · {h} · √({m} · {A} · {k_b} · {k_v} · {R_c} · tan({γ}))");
    return sw_check_work(check, "F_c", N_("Force of the moving field"), SW_FORCE,
                         "min({F_1}; {c} · {k_v} · {F_b})");
}

/* 6.5: enters K, the number of single columns' forces that the whole pier takes. */
static void give_group(SwIceResult *result, SwCheck *check, const SwIcePier *pier)
{
    double ratio = pier->width / result->thickness;
    sw_check_given(check, "n", N_("Columns"), SW_NUMBER, pier->columns);
    sw_check_given(check, "n_f", N_("Columns in front"), SW_NUMBER, pier->front);
    sw_check_given(check, "a", N_("Spacing"), SW_LENGTH, pier->pitch);
    sw_check_work(check, "K_1", N_("Factor of the columns' number"), SW_NUMBER,
                  "0.83 + 0.17 / √{n}");
    sw_ice_look_up(result, check, "k", N_("Factor of one column's width, by b/h"), "ice.width",
                   ratio);
    sw_ice_look_up(result, check, "k_n", N_("Factor of the front's width, by n_f·b/h"), "ice.width",
                   pier->front * ratio);
    sw_check_work(check, "K_2", N_("Factor of the columns' spacing"), SW_NUMBER,
                  pier->width <= 0.1 * pier->pitch ? "1"
                  : pier->width <= 0.5 * pier->pitch
                      ? "1 − 0.45 · (1 − {k_n} / {k}) · ({b} / {a} − 0.1) / 0.4"
                      : "1 − (1 − {k_n} / {k}) · (0.45 + 1.1 · ({b} / {a} − 0.5))");
    sw_check_work(check, "K", N_("Columns that count"), SW_NUMBER, "{n} · {K_1} · {K_2}");
}

static void add_for_columns(SwIceResult *result, SwCheck *check, Face face, Season season)
{
    const SwIcePier *pier = SW_CHILD(SwIcePier, result->ice);
    gboolean run = season == IN_ICE_RUN;
    if (!pier || pier->columns == 1)
        return;
    if (face.attack > 0) {
        sw_check_given(check, "n", N_("Columns"), SW_NUMBER, pier->columns);
        sw_worksheet_note(&result->sheet, _("Under oblique attack every column is given its full "
                                            "force, without the reduction of clause 6.11."));
    } else {
        give_group(result, check, pier);
    }
    sw_check_work(check, "F", N_("Force on all the columns"), SW_FORCE,
                  face.attack > 0 ? (run ? "{n} · {F_c}" : "{n} · {F_b}")
                  : run           ? "min({K}; {n_f}) · {F_c}"
                                  : "{K} · {F_b}");
}

static void add_crushing(SwIceResult *result, Face face)
{
    gboolean oblique = face.attack > 0;
    SwCheck *check = begin(result, oblique ? "oblique.first_movement" : "first_movement",
                           oblique ? _("First movement, oblique") : _("First movement"),
                           oblique ? N_("TsNIIS guidance on ice, 6.10")
                                   : N_("TsNIIS guidance on ice, 6.2 and 6.5"),
                           AT_FIRST_MOVEMENT);
    double single = breaking_force(result, check, face);
    add_for_columns(result, check, face, AT_FIRST_MOVEMENT);
    enter(result, AT_FIRST_MOVEMENT, single, face.attack);
    check = begin(result, oblique ? "oblique.moving_field" : "moving_field",
                  oblique ? _("Moving field, oblique") : _("Moving field"),
                  oblique ? N_("TsNIIS guidance on ice, 6.10")
                          : N_("TsNIIS guidance on ice, 6.3 and 6.5"),
                  IN_ICE_RUN);
    single = moving_force(result, check, face);
    add_for_columns(result, check, face, IN_ICE_RUN);
    enter(result, IN_ICE_RUN, single, face.attack);
}

static Face round_face(const SwIceResult *result, double width)
{
    return (Face){width, norm(result, "ice.shape", "round"),
                  norm(result, "ice.shape", "round-angle"), 0};
}

static Face face_of(SwIceResult *result, const SwIcePier *pier)
{
    if (pier->nose == SW_NOSE_WEDGE)
        return (Face){
            pier->width,
            sw_ice_look_up(result, NULL, "m", N_("Shape factor"), "ice.shape", pier->angle),
            pier->angle / 2, 0};
    return pier->nose == SW_NOSE_ROUND ? round_face(result, pier->width)
                                       : (Face){pier->width, 1, NAN, 0};
}

/* A wedge has a nose at each end, within its length. Without a pier, the cone is a cylinder. */
static Face oblique_face(const SwIceResult *result, const SwIcePier *pier, double width)
{
    double attack = result->ice->attack, c = cos(SW_RADIANS(attack)), s = sin(SW_RADIANS(attack));
    double length = pier ? pier->length : NAN;
    if (pier && pier->nose == SW_NOSE_RECTANGLE)
        return (Face){width * c + length * s, 1, NAN, attack};
    if (pier && pier->nose == SW_NOSE_WEDGE)
        return (Face){
            fmax(length * s,
                 width * c + fmax(length - width / tan(SW_RADIANS(pier->angle / 2)), 0) * s),
            1, NAN, attack};
    if (length > width)
        return (Face){width + (length - width) * s, 1, NAN, attack};
    return (Face){width, norm(result, "ice.shape", "oblique-cylinder"),
                  norm(result, "ice.shape", "round-angle"), attack};
}

static void give_cone(SwCheck *check, const SwCone *cone)
{
    sw_check_given(check, "d", N_("Diameter under the ice"), SW_LENGTH, cone->diameter);
    sw_check_given(check, "d_t", N_("Diameter at the top"), SW_LENGTH, cone->top_diameter);
    sw_check_given(check, "β", N_("Slope from the horizontal"), SW_ANGLE, cone->slope);
    sw_check_given(check, "ρg", N_("Unit weight of water, MN/m³"), SW_NUMBER, SW_KN_PER_TF / 1000);
}

static void add_cone(SwIceResult *result, const SwCone *cone)
{
    SwCheck *check = begin(result, "cone.horizontal", _("Cone, level force"),
                           N_("TsNIIS guidance on ice, 6.4"), IN_ICE_RUN);
    give_cone(check, cone);
    sw_check_given(check, "k_f", N_("Factor"), SW_NUMBER, norm(result, "ice.strength", "bending"));
    sw_check_work(check, "R_f", N_("Strength in bending"), SW_STRESS, "{k_f} · {R_c}");
    double ratio = sw_check_work(check, "x", N_("Argument of the table"), SW_NUMBER,
                                 "{ρg} · {d}² / ({R_f} · {h})");
    sw_ice_look_up(result, check, "k_h1", N_("Cone's factor by that argument"), "ice.cone-h1",
                   ratio);
    sw_ice_look_up(result, check, "k_h2", N_("Cone's factor by that argument"), "ice.cone-h2",
                   ratio);
    sw_ice_look_up(result, check, "k_h3", N_("Cone's factor by its slope"), "ice.cone-h3",
                   cone->slope);
    sw_ice_look_up(result, check, "k_h4", N_("Cone's factor by its slope"), "ice.cone-h4",
                   cone->slope);
    sw_check_work(check, "F_1", N_("Force that bends the ice"), SW_FORCE,
                  "1000 · ({k_h1} · {R_f} · {h}² + {k_h2} · {ρg} · {h} · {d}² + {k_h3} · {ρg} · "
                  "{h} · ({d}² − {d_t}²)) · {k_h4}");
    breaking_force(result, check, round_face(result, cone->diameter));
    double level = sw_check_work(check, "F_h", N_("Level force"), SW_FORCE, "min({F_1}; {F_b})");
    enter(result, IN_ICE_RUN, level, 0);
    check = sw_worksheet_begin(&result->sheet, "cone.vertical", _("Cone, downward force"),
                               N_("TsNIIS guidance on ice, 6.4"));
    sw_check_given(check, "h", N_("Design thickness"), SW_LENGTH, result->thickness);
    give_cone(check, cone);
    sw_check_given(check, "F_h", N_("Level force"), SW_FORCE, level);
    sw_ice_look_up(result, check, "k_v1", N_("Cone's factor by its slope"), "ice.cone-v1",
                   cone->slope);
    sw_ice_look_up(result, check, "k_v2", N_("Cone's factor by its slope"), "ice.cone-v2",
                   cone->slope);
    sw_check_work(check, "F_v", N_("Downward force"), SW_FORCE,
                  "{k_v1} · {F_h} + 1000 · {k_v2} · {ρg} · {h} · ({d}² − {d_t}²)");
}

static void add_frozen_cone(SwIceResult *result, const SwCone *cone)
{
    SwCheck *check = begin(result, "cone.frozen", _("Cone with the ice frozen on"),
                           N_("TsNIIS guidance on ice, 6.4"), AT_FIRST_MOVEMENT);
    breaking_force(result, check, round_face(result, cone->diameter));
    sw_ice_look_up(result, check, "k_β", N_("Frozen cone's factor by its slope"), "ice.frozen",
                   cone->slope);
    enter(result, AT_FIRST_MOVEMENT,
          sw_check_work(check, "F_h", N_("Level force"), SW_FORCE, "{k_β} · {F_b}"), 0);
}

static void give_front(const SwIceResult *result, SwCheck *check)
{
    const SwIcePier *pier = SW_CHILD(SwIcePier, result->ice);
    sw_check_given(check, "n_f", N_("Columns in front"), SW_NUMBER, pier ? pier->front : 1);
}

static void add_stopped_field(SwIceResult *result, const SwStoppedField *field, Face face)
{
    SwCheck *check = begin(result, "stopped_field", _("Stopped field"),
                           N_("TsNIIS guidance on ice, 6.6"), IN_ICE_RUN);
    double breaking = breaking_force(result, check, face);
    sw_check_given(check, "A", N_("Area of the field"), SW_AREA, field->area);
    sw_check_given(check, "L", N_("Length along the flow"), SW_LENGTH,
                   isnan(field->length)
                       ? norm(result, "ice.field", "river-widths") * field->river_width
                       : field->length);
    sw_check_given(check, "u", N_("Current, 1 %"), SW_SPEED, field->current);
    sw_check_given(check, "i", N_("Slope of the water"), SW_NUMBER, field->slope);
    sw_check_given(check, "w", N_("Wind, 1 %"), SW_SPEED, result->ice->wind);
    sw_check_work(
        check, "F_1", N_("Push of the water and the wind"), SW_FORCE,
        "{A} · (0.005 · {u}² + 0.5 · {h} · {u}² / {L} + 9.2 · {h} · {i} + 0.00002 · {w}²)");
    give_front(result, check);
    enter(result, IN_ICE_RUN,
          fmin(breaking, sw_check_work(check, "F_s", N_("Force of the stopped field"), SW_FORCE,
                                       "min({F_1}; {n_f} · {F_b})")),
          face.attack);
}

static double add_reduced_thickness(SwIceResult *result, const SwThermal *thermal)
{
    static const char *const rows[] = {"ice.added-0", "ice.added-10", "ice.added-20"};
    SwCheck *check = sw_worksheet_begin(&result->sheet, "reduced_thickness",
                                        _("Reduced thickness, for the chart of q"),
                                        N_("TsNIIS guidance on ice, 6.7"));
    double steps = fmin(-thermal->air / 10, 2), added[2];
    int first = steps > 1;
    for (int i = 0; i < 2; i++)
        added[i] =
            sw_ice_look_up(result, NULL, "h_r", N_("Added thickness, by the wind and the air"),
                           rows[first + i], thermal->wind);
    if (thermal->air < -20)
        sw_worksheet_note(&result->sheet,
                          _("The table of added thickness ends at −20 °C, and that row is taken."));
    double mean =
        sw_check_given(check, "h", N_("Mean thickness in the change"), SW_LENGTH,
                       isnan(thermal->thickness) ? result->thickness : thermal->thickness);
    sw_check_given(check, "h_s", N_("Snow on the ice"), SW_LENGTH, thermal->snow);
    sw_check_given(check, "k", N_("Factor"), SW_NUMBER, norm(result, "ice.thermal", "snow"));
    sw_check_given(check, "h_r", N_("Added thickness, by the wind and the air"), SW_LENGTH,
                   sw_lerp(added[0], added[1], steps - first));
    sw_check_work(check, "h_red", N_("Reduced thickness"), SW_LENGTH, "{h} + {k} · {h_s} + {h_r}");
    return mean;
}

/* It happens in midwinter, so the strength is not reduced. */
static void add_thermal(SwIceResult *result, const SwThermal *thermal, double width)
{
    double mean = add_reduced_thickness(result, thermal);
    SwCheck *check = sw_worksheet_begin(&result->sheet, "thermal", _("Thermal expansion"),
                                        N_("TsNIIS guidance on ice, 6.7 and 6.8"));
    if (isnan(thermal->line_load)) {
        sw_worksheet_refuse(&result->sheet,
                            _("Read q from the chart of the guidance's clause 6.7, at the reduced "
                              "thickness and the greatest warming in 30 years, and type it in."));
        sw_worksheet_note(
            &result->sheet,
            _("Thermal expansion is left out of the governing force until q is given."));
        return;
    }
    sw_check_given(check, "h", N_("Mean thickness in the change"), SW_LENGTH, mean);
    sw_ice_give_strength(result, check, result->ice->temperature, FALSE);
    sw_check_given(check, "q", N_("q, from the chart of clause 6.7"), SW_LINE_LOAD,
                   thermal->line_load);
    sw_check_given(check, "b", N_("Width"), SW_LENGTH, width);
    sw_check_given(check, "L", N_("Distance to the bank"), SW_LENGTH, thermal->distance);
    sw_ice_look_up(result, check, "k_l", N_("Factor of the distance, by L/b"), "ice.thermal",
                   thermal->distance / width);
    double single = sw_check_work(check, "F_1", N_("Force on one column"), SW_FORCE,
                                  "min({k_l} · {q} · {b}; 1000 · {R_c} · {b} · {h})");
    give_front(result, check);
    sw_check_work(check, "F_t", N_("Force of thermal expansion"), SW_FORCE, "{n_f} · {F_1}");
    enter(result, AT_FIRST_MOVEMENT, single, 0);
}

void sw_ice_find_forces(SwIceResult *result)
{
    const SwIce *ice = result->ice;
    const SwIcePier *pier = SW_CHILD(SwIcePier, ice);
    const SwCone *cone = SW_CHILD(SwCone, ice);
    if (!pier && !cone) {
        sw_worksheet_note(&result->sheet, _("Add a pier or a cone to find the forces."));
        return;
    }
    Face face = pier ? face_of(result, pier) : round_face(result, cone->diameter);
    if (pier)
        add_crushing(result, face);
    if (cone)
        add_cone(result, cone);
    if (cone && cone->frozen)
        add_frozen_cone(result, cone);
    gboolean oblique = ice->attack > norm(result, "ice.shape", "oblique-from");
    Face met = oblique ? oblique_face(result, pier, face.width) : face;
    if (oblique)
        add_crushing(result, met);
    if (SW_CHILD(SwStoppedField, ice))
        add_stopped_field(result, SW_CHILD(SwStoppedField, ice), met);
    if (SW_CHILD(SwThermal, ice))
        add_thermal(result, SW_CHILD(SwThermal, ice), face.width);
}
