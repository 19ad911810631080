/* The plate-beam and shell models, and curved decks. */
#include "base/numeric.h"
#include "deck/elements.h"
#include "study/sight.h"
#include "support.h"

#define COMPOSITE                                                                                  \
    MATERIALS "<section id='g' unit='mm'><rect material='s' width='600' height='40' y='0' z='0'/>" \
              "<rect material='s' width='14' height='1500' y='0' z='40'/>"                         \
              "<rect material='c' width='3000' height='200' y='0' z='1540'/></section>"            \
              "<section id='d' e='206000' g='78000' i='0.005' j='1e-7'/>"                          \
              "<section id='rigid' e='206000' g='78000' i='1' j='1e-7'/>"
#define THREE_GIRDERS                                                                              \
    "<slab material='c' thickness='0.2'/><girder y='-3' section='g'/><girder y='0' section='g'/>"  \
    "<girder y='3' section='g'/>"

typedef SwModel *(*Builder)(const SwRibbedDeck *deck, gboolean level, GError **error);

static const Builder builders[] = {sw_plate_beam_new, sw_shell_new};

/* A square plate of side 6 m, on stiff end diaphragms, with edge ribs of next to no stiffness. */
static SwRibbedDeck *square_plate(double thickness)
{
    SwRibbedDeck *deck = sw_ribbed_deck_new();
    deck->plate = (SwPlate){3e7, 0.3, thickness};
    deck->to = 6;
    deck->per_bay = 24;
    sw_doubles_add(deck->supports, 0);
    sw_doubles_add(deck->supports, 6);
    double ei = 1e-6 * sw_plate_rigidity(deck->plate);
    for (int i = 0; i < 2; i++) {
        SwRibLine line = {6.0 * i, g_array_new(FALSE, FALSE, sizeof(SwRibPiece))};
        g_array_append_vals(line.pieces,
                            &(SwRibPiece){6, {.ei = ei, .ga = 1e6 * ei, .whole_ei = ei}, 1}, 1);
        g_array_append_val(deck->girders, line);
        g_array_append_vals(deck->diaphragms,
                            &(SwCrossRib){6.0 * i, {.ei = 1e11 * ei, .ga = 1e11 * ei}}, 1);
    }
    return deck;
}

/* Timoshenko and Woinowsky-Krieger, table 8: 0.0479·q·a² at the middle of a square plate on four
 * simple supports. The thin one would lock a plain Mindlin element. The series is tabulated on few
 * lines. */
static void test_navier_plate(void)
{
    for (int i = 0; i < 4; i++) {
        g_autoptr(SwRibbedDeck) deck = square_plate(i / 2 ? 0.006 : 0.06);
        g_autoptr(SwModel) held = builders[i % 2](deck, TRUE, NULL);
        g_autoptr(SwSurface) surface =
            held->surface(held, &(SwQuery){.kind = SW_EFFECT_SLAB_MOMENT, 0, 3, 3}, NULL);
        assert_near(sw_surface_integral(surface, 0, 6), 0.0479 * 36, i % 2 ? 0.005 : 0.03);
    }
}

/* The same book, table 47: a square plate with two free edges sags 0.01509·q·a⁴/D at them. */
static void test_levy_plate(void)
{
    for (int i = 0; i < 4; i++) {
        g_autoptr(SwRibbedDeck) deck = square_plate(i / 2 ? 0.006 : 0.06);
        g_autoptr(SwModel) model = builders[i % 2](deck, FALSE, NULL);
        g_autoptr(SwSurface) surface =
            model->surface(model, &(SwQuery){.kind = SW_EFFECT_DEFLECTION, 0, 3}, NULL);
        assert_near(sw_surface_integral(surface, 0, 6),
                    0.01509 * pow(6, 4) / sw_plate_rigidity(deck->plate), 0.01);
    }
}

/* Twice the energy of a distorted element whose corners follow a field. */
static double quad_energy(const SwQuad *quad, const double strain[3], const double curvature[3])
{
    SwQuadMatrix stiffness;
    double moved[4][SW_SHELL_FREEDOMS] = {0}, energy = 0;
    sw_quad_stiffness(quad, stiffness);
    for (int i = 0; i < 4; i++) {
        double x = quad->corners[i].y, y = quad->corners[i].z;
        moved[i][SW_U] = 0.01 + strain[0] * x + strain[2] * y / 2;
        moved[i][SW_V] = strain[1] * y + strain[2] * x / 2;
        moved[i][SW_SLOPE_X] = 0.01 + curvature[0] * x + curvature[2] * y;
        moved[i][SW_SLOPE_Y] = curvature[1] * y + curvature[2] * x;
        moved[i][SW_W] =
            0.01 * x + (curvature[0] * x * x + curvature[1] * y * y) / 2 + curvature[2] * x * y;
    }
    for (int i = 0; i < SW_QUAD_FREEDOMS; i++)
        for (int k = 0; k < SW_QUAD_FREEDOMS; k++)
            energy += moved[i / SW_SHELL_FREEDOMS][i % SW_SHELL_FREEDOMS] * stiffness[i][k] *
                      moved[k / SW_SHELL_FREEDOMS][k % SW_SHELL_FREEDOMS];
    return energy;
}

static void test_patches(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    for (int trial = 0; trial < 50; trial++) {
        SwQuad quad = {{{0, 0}, {1, 0}, {1, 1}, {0, 1}}, {3e7, 0.2, 0.1}, 1};
        double field[3], none[3] = {0};
        for (int i = 0; i < 4; i++) {
            quad.corners[i].y += g_rand_double_range(random, -0.2, 0.2);
            quad.corners[i].z += g_rand_double_range(random, -0.2, 0.2);
            field[i % 3] = g_rand_double_range(random, -1, 1);
        }
        g_autoptr(GArray) region = sw_region_new();
        sw_region_add_ring(region, quad.corners, 4, FALSE);
        double area = sw_region_moments(region).area,
               direct = field[0] * field[0] + field[1] * field[1] + 0.4 * field[0] * field[1];
        assert_near(quad_energy(&quad, field, none),
                    area * 3e6 / 0.96 * (direct + 0.4 * field[2] * field[2]), 1e-8);
        assert_near(quad_energy(&quad, none, field),
                    area * sw_plate_rigidity(quad.plate) * (direct + 1.6 * field[2] * field[2]),
                    1e-8);
    }
}

static SwStudy *three_girders(const char *deck, const char *diaphragms, const char *effects)
{
    return study_of(COMPOSITE
                    "<bridge id='b' kind='composite'><deck from='-4.5' to='4.5' %s>" THREE_GIRDERS
                    "%s</deck>%s</bridge>",
                    deck, diaphragms, effects);
}

static double ordinate(const SwStudy *study, int effect, double x, double y)
{
    return sw_surface_at(effect_at(study, effect)->sides[0]->surface, x, y);
}

static char *for_each_girder(const char *kind, double x)
{
    GString *effects = g_string_new(NULL);
    for (int girder = 1; girder <= 3; girder++)
        g_string_append_printf(effects, "<effect id='%s%g-%d' kind='%s' girder='%d' x='%g'/>", kind,
                               x, girder, kind, girder, x);
    return g_string_free(effects, FALSE);
}

static double sum_of_three(const SwStudy *study, int first, double x, double y)
{
    return ordinate(study, first, x, y) + ordinate(study, first + 1, x, y) +
           ordinate(study, first + 2, x, y);
}

static void test_equilibrium(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    g_autofree char *moments = for_each_girder("moment", 13),
                    *shears = for_each_girder("shear", 13),
                    *reactions = for_each_girder("reaction", 0),
                    *effects = g_strconcat(moments, shears, reactions, NULL);
    for (int i = 0; i < 2; i++) {
        g_autoptr(SwStudy) study = three_girders(
            i ? "spans='36' method='shell'" : "spans='36' method='plate-beam'", "", effects);
        for (int trial = 0; trial < 30; trial++) {
            double x = g_rand_double_range(random, 1, 35),
                   y = g_rand_double_range(random, -4.5, 4.5);
            g_assert_cmpfloat_with_epsilon(sum_of_three(study, 0, x, y),
                                           fmin(x, 13) * (36 - fmax(x, 13)) / 36, 0.02);
            g_assert_cmpfloat_with_epsilon(sum_of_three(study, 3, x, y), (x > 13) - x / 36, 0.005);
            g_assert_cmpfloat_with_epsilon(sum_of_three(study, 6, x, y), 1 - x / 36, 0.005);
        }
    }
}

static void test_reciprocity(void)
{
    const char *decks[] = {"spans='30 36' method='plate-beam'", "spans='30 36' method='shell'"};
    for (guint i = 0; i < G_N_ELEMENTS(decks); i++) {
        g_autoptr(SwStudy) study =
            three_girders(decks[i], "<diaphragm x='15' section='d'/>",
                          "<effect id='a' kind='deflection' girder='1' x='12'/><effect id='b' "
                          "kind='deflection' girder='2' x='48'/>");
        assert_near(ordinate(study, 0, 48, 0), ordinate(study, 1, 12, -3), 2e-3);
        g_assert_cmpfloat(ordinate(study, 0, 48, 0), <, 0);
    }
}

/* The grillage has no shear strain and no membrane action, so it is allowed more. */
static void test_models_agree(void)
{
    const char *effects =
        "<case id='c'><force x='17' y='-3' value='100'/><force x='50' y='-3' value='100'/></case>"
        "<effect id='a' kind='moment' girder='1' x='12'/><effect id='b' kind='moment' girder='1' "
        "x='36'/>"
        "<effect id='c' kind='reaction' girder='1' x='0'/><effect id='d' kind='reaction' "
        "girder='1' x='36'/>"
        "<effect id='e' kind='shear' girder='1' x='6'/><effect id='f' kind='diaphragm-moment' "
        "x='18' y='-1.5'/>";
    const char *diaphragms = "<diaphragm x='0' section='rigid'/><diaphragm x='18' "
                             "section='d'/><diaphragm x='72' section='rigid'/>";
    g_autoptr(SwStudy) grillage = three_girders("spans='36 36'", diaphragms, effects);
    g_autoptr(SwStudy) series =
        three_girders("spans='36 36' method='plate-beam'", diaphragms, effects);
    g_autoptr(SwStudy) shell = three_girders("spans='36 36' method='shell'", diaphragms, effects);
    for (int i = 0; i < 6; i++) {
        assert_near(effect_at(shell, i)->cases[0], effect_at(series, i)->cases[0], 0.02);
        assert_near(effect_at(grillage, i)->cases[0], effect_at(series, i)->cases[0], 0.04);
        if (i < 5)
            assert_near(effect_at(shell, i)->permanent[SW_MAX],
                        effect_at(series, i)->permanent[SW_MAX], 0.01);
    }
}

static void test_shells_converge_to_the_series(void)
{
    const char *effect = "<case id='c'><force x='18' y='-3' value='100'/></case><effect id='w' "
                         "kind='deflection' girder='2' x='18'/>";
    const char *ends = "<diaphragm x='0' section='rigid'/><diaphragm x='36' section='rigid'/>";
    g_autoptr(SwStudy) series = three_girders("spans='36' method='plate-beam'", ends, effect);
    double errors[2];
    for (int i = 0; i < 2; i++) {
        g_autoptr(SwStudy) shell = three_girders(i ? "spans='36' method='shell' elements='8'"
                                                   : "spans='36' method='shell' elements='2'",
                                                 ends, effect);
        errors[i] = fabs(effect_at(shell, 0)->cases[0] / effect_at(series, 0)->cases[0] - 1);
    }

    g_assert_cmpfloat(errors[1], <, errors[0]);
    g_assert_cmpfloat(errors[1], <, 0.015);
}

/* A circular beam of angle φ, held against twist at its ends, under a force at its middle:
 * M = P·R·tan(φ/2)/2 there, and T = P·R·(1/cos(φ/2) − 1)/2 at the ends. */
static void test_curved_beam(void)
{
    g_autoptr(SwStudy) study = study_of(
        "<section id='g' e='200000' g='80000' i='0.01' j='0.01'/><bridge id='b' kind='steel'>"
        "<deck spans='30' from='-2' to='2' radius='30' divisions='100'><girder y='0' "
        "section='g'/></deck>"
        "<case id='c'><force x='15' y='0' value='1'/></case><effect id='m' kind='moment' "
        "girder='1' x='15'/>"
        "<effect id='t' kind='torsion' girder='1' x='0'/></bridge>");
    assert_near(effect_at(study, 0)->cases[0], 15 * tan(0.5), 1e-3);
    assert_near(fabs(effect_at(study, 1)->cases[0]), 15 * (1 / cos(0.5) - 1), 1e-3);
}

static void test_curved_decks(void)
{
    g_autofree char *near = for_each_girder("reaction", 0);
    g_autofree char *effects =
        g_strconcat(near,
                    "<effect id='m' kind='moment' girder='1' x='18'/><effect id='n' kind='moment' "
                    "girder='3' x='18'/>",
                    NULL);
    const char *diaphragms =
        "<diaphragm x='0' section='d'/><diaphragm x='12' section='d'/><diaphragm x='24' "
        "section='d'/><diaphragm x='36' section='d'/>";
    g_autoptr(SwStudy) grillage = three_girders("spans='36' radius='120'", diaphragms, effects);
    g_autoptr(SwStudy) shell =
        three_girders("spans='36' radius='120' method='shell'", diaphragms, effects);
    for (int i = 0; i < 5; i++)
        assert_near(effect_at(shell, i)->permanent[SW_MAX],
                    effect_at(grillage, i)->permanent[SW_MAX], 0.08);
    g_assert_cmpfloat(effect_at(shell, 3)->permanent[SW_MAX], >,
                      1.5 * effect_at(shell, 4)->permanent[SW_MAX]);
    assert_near(sum_of_three(shell, 0, 18, 2), 0.5, 1e-4);
    assert_near(sum_of_three(grillage, 0, 18, 0), 0.5, 1e-4);
}

/* Axles keep their true distance along a curved lane, so in x they crowd on the outer side. */
static void test_lanes_follow_the_curve(void)
{
    g_autoptr(SwStudy) study = three_girders(
        "spans='36' radius='60'", "<diaphragm x='18' section='d'/>",
        "<roadway from='-4' to='4' carriageway='-3.5 3.5' lanes='2'/><traffic id='nk' load='NK'/>"
        "<effect id='m' kind='moment' girder='1' x='12'/>");
    const SwSurface *surface = effect_at(study, 0)->sides[0]->surface;
    double found = effect_at(study, 0)->traffic[0][SW_MAX].characteristic, stepped = 0;
    for (int place = 0; place < 720 * 71; place++) {
        int along = place / 71;
        double y = -1.75 + 0.05 * (place % 71), sum = 0;
        for (int axle = 0; axle < 4; axle++)
            for (int side = -1; side <= 1; side += 2)
                sum += 126 * sw_surface_at(surface, 0.05 * along + 1.2 * axle / (1 - y / 60),
                                           y + 1.35 * side);
        stepped = fmax(stepped, sum);
    }
    assert_near(found, stepped, 2e-3);
}

static void test_refusals_name_another_method(void)
{
    const char *decks[] = {"radius='200'", "skew='20'"};
    for (guint i = 0; i < G_N_ELEMENTS(decks); i++) {
        g_autofree char *body = g_strdup_printf(
            COMPOSITE "<bridge id='b' kind='composite'><deck from='-4.5' to='4.5' spans='36' "
                      "method='plate-beam' %s>" THREE_GIRDERS "</deck></bridge>",
            decks[i]);
        assert_contains(first_fault(body), "Use the shell method or the grillage");
    }
    g_autoptr(SwStudy) slanted = three_girders("spans='36' skew='50' method='shell'", "", "");
    gboolean warned = FALSE;
    for (guint i = 0; i < slanted->warnings->len; i++)
        warned |= strstr(((GError *)slanted->warnings->pdata[i])->message, "angles of 40°") != NULL;
    g_assert_true(warned);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/models/navier", test_navier_plate);
    g_test_add_func("/models/levy", test_levy_plate);
    g_test_add_func("/models/patches", test_patches);
    g_test_add_func("/models/equilibrium", test_equilibrium);
    g_test_add_func("/models/reciprocity", test_reciprocity);
    g_test_add_func("/models/agree", test_models_agree);
    g_test_add_func("/models/converge", test_shells_converge_to_the_series);
    g_test_add_func("/models/curved-beam", test_curved_beam);
    g_test_add_func("/models/curved-decks", test_curved_decks);
    g_test_add_func("/models/curved-lanes", test_lanes_follow_the_curve);
    g_test_add_func("/models/refusals", test_refusals_name_another_method);
    return g_test_run();
}
