#include "staging/camber.h"
#include "staging/order.h"
#include "study/bridge.h"
#include "study/probe.h"
#include "study/staged.h"
#include "support.h"

/* A steel plate of 40 × 1500 mm under a slab 3 m wide, whose thickness each test gives. */
#define GIRDER                                                                                     \
    "<steel id='s' ry='295' e='200000'/><rebar id='r' rs='350' e='200000'/>"                       \
    "<concrete id='c' rb='17.5' rbt-ser='1.95' e='40000' creep='2'/>"                              \
    "<section id='g'><rect material='s' width='0.04' height='1.5' y='0' z='0'/>"                   \
    "<rect material='c' width='3' height='%g' y='0' z='1.5'/>%s</section>"                         \
    "<bridge id='b' kind='composite'><deck spans='%s' from='-1.5' to='1.5'>"                       \
    "<girder y='0' section='g'/></deck>%s</bridge>"
#define BARS "<bar material='r' diameter='0.02' count='20' spacing='0.14' y='0' z='1.6'/>"
#define ROAD                                                                                       \
    "<roadway from='-1.5' to='1.5' carriageway='-1.5 1.5' lanes='1'/><traffic id='t' load='AK'/>"
#define STEEL_AREA 0.06
#define STEEL_I 0.01125
#define E 200e6

static const SwStaged *staged_of(const SwStudy *study)
{
    return first_bridge(study)->staged;
}

static double value_of(const SwStudy *study, SwAction action, double x, int value)
{
    const SwErection *erection = staged_of(study)->named->built;
    return sw_erection_at(erection, sw_erection_action(erection, action), x).value[value];
}

/* With a slab 0.2 m thick at this part of its modulus. */
static double composite_i(double modulus, double *steel_arm)
{
    double slab = 0.6 * modulus / 5;
    *steel_arm = 0.85 * slab / (slab + STEEL_AREA);
    return STEEL_I + slab * 0.04 / 12 + STEEL_AREA * *steel_arm * 0.85;
}

static void test_pour_and_strike(void)
{
    g_autoptr(SwStudy) study =
        study_of(GIRDER, 0.2, "", "30",
                 "<staging girder='1'><variant id='v'><stage><pour x='0' length='30' formwork='3'/>"
                 "<load x='15' value='100'/></stage><stage><load x='15' "
                 "value='-100'/></stage></variant></staging>");
    double arm, i = composite_i(1, &arm), per_load = 5 * pow(30, 4) / 384 / E,
                per_force = pow(30, 3) / 48 / E;
    assert_near(value_of(study, SW_ACTION_STEEL, 15, SW_MOMENT_VALUE), STEEL_AREA * 76.98 * 112.5,
                1e-9);
    assert_near(value_of(study, SW_ACTION_SLAB, 15, SW_MOMENT_VALUE), 14.7 * 112.5, 1e-9);
    assert_near(
        value_of(study, SW_ACTION_SLAB, 15, SW_DEFLECTION_VALUE),
        (17.7 * per_load + 100 * per_force) / STEEL_I - (3 * per_load + 100 * per_force) / i, 1e-9);
    assert_near(value_of(study, SW_ACTION_SLAB, 15, SW_SLAB_TOP),
                (3 * 112.5 + 750) * (0.95 - arm) / i / 5000, 1e-9);
}

/* SP 35's closed form: the slab's stress falls by φ/(0.5φ + ν + 1). */
static void test_creep_of_a_thin_slab(void)
{
    g_autoptr(SwStudy) study =
        study_of(GIRDER, 0.002, "", "30", "<staging girder='1' surfacing='10'/>");
    double nu = 0.006 / 5 * (1 / STEEL_AREA + 0.751 * 0.751 / STEEL_I);
    assert_near(value_of(study, SW_ACTION_CREEP, 15, SW_SLAB_TOP) /
                    value_of(study, SW_ACTION_SURFACING, 15, SW_SLAB_TOP),
                -2 / (2 + nu), 1e-3);
}

/* Formula (7): ε·(S/I)·l²/8. Over two equal spans, the pier holds 1.5·EI times that curvature. */
static void test_shrinkage_and_self_heating(void)
{
    g_autoptr(SwStudy) simple = study_of(GIRDER, 0.2, "", "30", "<staging girder='1'/>");
    assert_contains(staged_of(simple)->checks[SW_CHECK_HEATING].reason, "Not checked");
    g_autoptr(SwStudy) continuous =
        study_of(GIRDER, 0.2, "", "30 30", "<staging girder='1' slab='precast'/>");
    double arm, i = composite_i(0.5, &arm), curvature = 2e-4 * STEEL_AREA * arm / i;
    assert_near(value_of(simple, SW_ACTION_SHRINKAGE, 15, SW_DEFLECTION_VALUE), curvature * 112.5,
                1e-9);
    assert_near(value_of(continuous, SW_ACTION_SHRINKAGE, 30, SW_MOMENT_VALUE),
                -1.5 * E * i * curvature / 2, 1e-9);
    g_assert_cmpfloat(value_of(continuous, SW_ACTION_HEATING, 15, SW_DEFLECTION_VALUE), ==, 0);
    i = composite_i(1.0 / 3, &arm);
    assert_near(value_of(simple, SW_ACTION_HEATING, 15, SW_DEFLECTION_VALUE),
                15e-5 * STEEL_AREA * arm / i * 112.5, 1e-9);

    const SwErection *erection = staged_of(simple)->named->built;
    i = composite_i(1, &arm);
    double in_cm = 15e-5 * 17 * 300 * (100 * (0.95 - arm) - 8) / (5 * i * 1e8) * 112.5e4;
    assert_near(sw_erection_at(erection, erection->formula_10, 15).value[SW_DEFLECTION_VALUE],
                in_cm / 100, 1e-9);
}

static void test_nonlinear_shrinkage(void)
{
    g_autoptr(SwStudy) slight =
        study_of(GIRDER, 0.2, "", "30", "<staging girder='1' model='nonlinear' shrinkage='1e-9'/>");
    g_autoptr(SwStudy) large = study_of(
        GIRDER, 0.2, "", "30", "<staging girder='1' model='nonlinear' shrinkage='0.003'/>");
    double arm, i = composite_i(1.0 / 3, &arm), per_strain = STEEL_AREA * arm / i * 112.5;
    assert_near(value_of(slight, SW_ACTION_SHRINKAGE, 15, SW_DEFLECTION_VALUE), 1e-9 * per_strain,
                1e-4);
    /* The slab pulls with nearly its whole cracking force, which the steel balances. */
    double steel = (value_of(large, SW_ACTION_SHRINKAGE, 15, SW_STEEL_BOTTOM) +
                    value_of(large, SW_ACTION_SHRINKAGE, 15, SW_STEEL_TOP)) /
                   2;
    assert_near(-steel * STEEL_AREA, 1.95 * 0.6, 0.02);
}

/* ∫√(3.91s − 3.82s²) and its first moment, by a fine sum. */
static void test_temperature_profile(void)
{
    g_autoptr(SwStudy) study = study_of(GIRDER, 0.2, "", "30", "<staging girder='1'/>");
    const SwErection *erection = staged_of(study)->named->built;
    double arm, i = composite_i(1, &arm), moment = 0;
    for (int k = 0; k < 10000; k++) {
        double s = (k + 0.5) / 10000;
        moment +=
            30e-5 * sqrt(3.91 * s - 3.82 * s * s) * STEEL_AREA / 10000 * (arm + 1.5 * s - 0.75);
    }
    assert_near(sw_erection_at(erection, erection->temperatures->pdata[SW_STEEL_WARMER], 15)
                    .value[SW_DEFLECTION_VALUE],
                moment / i * 112.5, 1e-3);
}

/* The grillage and the girder's own beam are separate programs, and must agree once cracked. */
static void test_cracks_reach_the_grillage(void)
{
    g_autoptr(SwStudy) study =
        study_of(GIRDER, 0.2, BARS, "30 40",
                 "<case id='q'><line-load from='0' to='70' y='0' value='10'/></case>"
                 "<effect id='m' kind='moment' girder='1' x='30'/><staging girder='1' "
                 "surfacing='10' cracking='15-percent'/>");
    SwCrack crack = g_array_index(staged_of(study)->named->built->cracks, SwCrack, 0);
    double pier = value_of(study, SW_ACTION_SURFACING, 30, SW_MOMENT_VALUE);
    assert_near(crack.from, 25.5, 1e-12);
    assert_near(crack.to, 36, 1e-12);
    g_assert_cmpfloat(pier, >, -0.9 * 1625); /* the uncracked beam's */
    assert_near(effect_at(study, 0)->cases[0], pier, 2e-3);
    g_assert_cmpfloat(value_of(study, SW_ACTION_SURFACING, 30, SW_SLAB_TOP), ==, 0);
}

/* Creep only relieves, so the crack starts where the surfacing's hogging gives 3.9 MPa. */
static void test_cracks_by_stress(void)
{
    g_autoptr(SwStudy) study = study_of(
        GIRDER, 0.2, "", "30 30",
        "<staging girder='1' surfacing='40' shrinkage='0' self-heating='0' cracking='stress'/>");
    double arm, moment = 3900 * 5 * composite_i(1, &arm) / (0.95 - arm);
    SwCrack crack = g_array_index(staged_of(study)->named->built->cracks, SwCrack, 0);
    assert_near(crack.from, 11.25 + sqrt(11.25 * 11.25 + moment / 20), 1e-3);
    assert_near(crack.from + crack.to, 60, 1e-9);
}

static void test_messages(void)
{
    static const char *const cases[][3] = {
        {"30",
         "<staging girder='1'><variant id='v'><stage><pour x='0' length='20'/><pour x='18' "
         "length='12'/></stage></variant></staging>",
         "overlaps another pour from 18 to 20"},
        {"30",
         "<staging girder='1'><variant id='v'><stage><pour x='0' "
         "length='20'/></stage></variant></staging>",
         "from 20 to 30 m is never poured"},
        {"20 40", "<staging girder='1' cracking='15-percent'/>", "15 % rule"},
        {"30", "<staging girder='2'/>", "no such girder"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SwProject) project = project_of(GIRDER, 0.2, "", cases[i][0], cases[i][1]);
        g_autoptr(SwStudy) study = sw_study_run(project, "/", NULL, NULL);
        g_assert_cmpuint(study->bridges->len, ==, 0);
        assert_contains(((GError *)study->faults->pdata[0])->message, cases[i][2]);
    }
}

static void test_best_order_against_every_order(void)
{
    static const char *const stretches[] = {"x='0' length='22'", "x='22' length='16'",
                                            "x='38' length='24'", "x='62' length='28'"};
    g_autoptr(GString) staging = g_string_new("<staging girder='1' search='yes'>");
    for (int code = 0; code < 256; code++) {
        int used = 1 << (code & 3) | 1 << (code >> 2 & 3) | 1 << (code >> 4 & 3) | 1 << (code >> 6);
        if (used != 15)
            continue;
        g_string_append_printf(staging, "<variant id='%d'>", code);
        for (int i = 0; i < 4; i++)
            g_string_append_printf(staging, "<stage><pour %s formwork='4'/></stage>",
                                   stretches[code >> 2 * i & 3]);
        g_string_append(staging, "</variant>");
    }
    g_autoptr(SwStudy) study =
        study_of(GIRDER, 0.2, BARS, "30 35 25", g_string_append(staging, "</staging>")->str);
    double least = INFINITY;
    for (int i = 0; i < 24; i++)
        least = fmin(least, SW_VARIANT_RESULT(staged_of(study), i)->pouring_tension);
    assert_near(SW_VARIANT_RESULT(staged_of(study), 24)->pouring_tension, least, 1e-9);
    g_assert_cmpfloat(least, <, SW_VARIANT_RESULT(staged_of(study), 0)->pouring_tension);
}

static void test_heat_balance(void)
{
    g_autoptr(SwStudy) sealed = study_of(GIRDER, 0.2, "", "30",
                                         "<staging girder='1'><heat cement='420' hydration='300' "
                                         "formwork='100' cover='100' thickness='5'/></staging>");
    g_autoptr(SwStudy) open = study_of(GIRDER, 0.2, "", "30",
                                       "<staging girder='1'><heat cement='350' hydration='300' "
                                       "formwork='0.2' air='10'/></staging>");
    double lead = 0, out = 0, greatest = 0;
    assert_near(staged_of(sealed)->heat->lead[SW_HEAT_POINTS - 1], 420 * 300 / 2400.0, 1e-3);
    g_assert_cmpfloat(staged_of(sealed)->checks[SW_CHECK_HEATING].use, >, 1);
    for (int second = 0; second < 36 * 3600; second++) {
        double released = (1 - out) / (40 * 3600) * pow(2, (lead - 10) / 10);
        out += released;
        lead += (350 * 300 * released - lead * (1 / 0.26 + 1 / 0.06) / 0.2 / 1000) / 2400;
        greatest = second >= 24 * 3600 ? fmax(greatest, lead) : 0;
    }
    assert_near(staged_of(open)->degrees, greatest, 1e-3);
}

#define STUDS "<studs diameter='0.02' length='0.12' ry='300' count='2' spacing='0.2'/>"

static void test_checks_and_camber_by_hand(void)
{
    g_autoptr(SwStudy) study = study_of(
        GIRDER, 0.2, "", "30",
        ROAD "<staging girder='1' surfacing='10' self-heating='15'>" STUDS "</staging><rating/>");
    const SwStaged *staged = staged_of(study);
    const SwVariantResult *variant = SW_VARIANT_RESULT(staged, 0);
    double arm, i = composite_i(1, &arm), dynamic = 1 + 15 / 67.5, permanent = 0;
    double shear = 1.2 * 150 + dynamic * 1.2 * (140 * 1.95 + 14 * 15);
    double sag =
        (14 * 5 * pow(30, 4) / 384 + 280 * 14.25 * (2700 - 4 * 14.25 * 14.25) / 48) / (E * i);
    assert_near(staged->checks[SW_CHECK_STUDS].use,
                shear * STEEL_AREA * arm / i / (10 * 4 * sqrt(175)), 1e-3);
    assert_near(staged->checks[SW_CHECK_DEFLECTION].use, sag * 400 / 30, 2e-3);
    assert_near(staged->checks[SW_CHECK_ERECTION].use,
                1.1 * (STEEL_AREA * 76.98 + 14.7) * 112.5 * 0.75 / STEEL_I / 295000, 1e-9);
    for (int action = 0; action < SW_ACTIONS; action++)
        permanent += value_of(study, action, 15, SW_DEFLECTION_VALUE);
    assert_near(sw_camber_at(variant->erection, variant->camber, 15), permanent + 0.4 * sag, 1e-3);
    for (int kind = 0; kind < SW_GIRDER_CHECKS; kind++)
        assert_check_adds_up(staged->checks[kind].check);
}

/* At the class that the rating gives, the strength check must be just met. */
static void test_rating_and_checks_agree(void)
{
    const char *format = "<roadway from='-1.5' to='1.5' carriageway='-1.5 1.5' lanes='1'/><traffic "
                         "id='t' load='AK' class='%.9f'/>"
                         "<permanent id='p' kind='layers' pressure='3' from='-1.5' "
                         "to='1.5'/><staging girder='1' cracking='15-percent'/><rating/>";
    double class = 14;
    for (int round = 0; round < 2; round++) {
        g_autofree char *rest = g_strdup_printf(format, class);
        g_autoptr(SwStudy) study = study_of(GIRDER, 0.2, BARS, "30 30", rest);
        const SwOutcome *place = first_bridge(study)->verdict->grades[SW_LOAD_AK].place;
        const SwCheck *check = place->checks[SW_LOAD_AK];
        assert_check_adds_up(check);
        assert_check_adds_up(staged_of(study)->checks[SW_CHECK_CRACKS].check);
        assert_near(staged_of(study)->named->girder->surfacing, 9, 1e-3);
        if (round == 1)
            assert_near(staged_of(study)->checks[SW_CHECK_STRENGTH].use, 1, 1e-6);
        class = place->classes[SW_LOAD_AK].value;
    }
}

/* On a span of 12 m the cantilever counts for a + 6t = 0.02 + 1.2 m. */
static void test_effective_width(void)
{
    g_autoptr(SwStudy) study = study_of(GIRDER, 0.2, BARS, "12", "<staging girder='1'/>");
    const SwComposite *section = SW_PIECE(staged_of(study)->named->girder, 0)->section;
    assert_near(section->effective_width, 2.44, 1e-9);
    assert_near(section->concrete.ea, 40e6 * 2.44 * 0.2, 1e-9);
    assert_near(section->concrete_weight, 14.7, 1e-9);
    g_assert_cmpuint(section->shape->bars->len, ==, 18);
}

/* Pouring does not move a parapet's weight off the edge girder's bearing. */
static void test_a_parapet_stays_on_the_edge_girder(void)
{
    double reaction[2] = {NAN, NAN};
    for (int staged = 0; staged < 2; staged++) {
        g_autoptr(SwProject) project = wide_viaduct(10, 0, "grillage");
        SwBridge *bridge = SW_CHILD(SwBridge, project);
        SW_CHILD(SwConcrete, project)->creep = 1.5;
        SW_CHILD(SwPermanent, bridge)->from = -9;
        SW_CHILD(SwPermanent, bridge)->to = -8.5;
        if (staged)
            ((SwStaging *)sw_node_new(&SwStagingType, bridge))->girder = 1;
        g_autoptr(SwStudy) study = study_of_project(project);
        const SwBridgeResult *result = first_bridge(study);
        g_autoptr(SwOutcome) outcome = sw_probe(result, SW_EFFECT_REACTION, 1, 0, NULL);
        for (guint i = 0; i < result->actions->weights->len; i++)
            if (g_array_index(result->actions->weights, SwWeight, i).load)
                reaction[staged] = outcome->sides[0]->weights[i];
    }
    assert_near(reaction[1], reaction[0], 0.01);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/staging/pour-and-strike", test_pour_and_strike);
    g_test_add_func("/staging/creep", test_creep_of_a_thin_slab);
    g_test_add_func("/staging/shrinkage", test_shrinkage_and_self_heating);
    g_test_add_func("/staging/nonlinear", test_nonlinear_shrinkage);
    g_test_add_func("/staging/temperature", test_temperature_profile);
    g_test_add_func("/staging/cracked-grillage", test_cracks_reach_the_grillage);
    g_test_add_func("/staging/cracks-by-stress", test_cracks_by_stress);
    g_test_add_func("/staging/messages", test_messages);
    g_test_add_func("/staging/best-order", test_best_order_against_every_order);
    g_test_add_func("/staging/heat", test_heat_balance);
    g_test_add_func("/staging/checks", test_checks_and_camber_by_hand);
    g_test_add_func("/staging/rating", test_rating_and_checks_agree);
    g_test_add_func("/staging/effective-width", test_effective_width);
    g_test_add_func("/staging/parapet", test_a_parapet_stays_on_the_edge_girder);
    return g_test_run();
}
