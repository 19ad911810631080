/* Methods of rating, defects, the slab, piers, permits and proof tests. */
#include "base/numeric.h"
#include "deck/panel.h"
#include "rating/classes.h"
#include "section/torsion.h"
#include "study/bridge.h"
#include "study/comparisons.h"
#include "study/limits.h"
#include "study/piers.h"
#include "study/probe.h"
#include "support.h"
#include "tables/tables.h"

#define GIVEN "<section id='g' e='30000' g='12000' i='0.1' j='0.01'/>"
#define PLATE_GIRDER                                                                               \
    "<section id='g' unit='mm'><rect material='s' width='400' height='30' y='0' z='0'/>"           \
    "<rect material='s' width='12' height='1200' y='0' z='30'/>"                                   \
    "<rect material='s' width='400' height='30' y='0' z='1230'/></section>"
#define BEAM                                                                                       \
    "<section id='g' unit='mm'><rect material='c' width='300' height='1000' y='0' z='0'/>"         \
    "<bar material='r' area='1000' y='0' z='50' count='4' spacing='60'/>"                          \
    "<stirrups material='r' diameter='10' spacing='100'/></section>"
#define LINE(kind, spans)                                                                          \
    "<bridge id='b' kind='" kind "'><deck spans='" spans                                           \
    "' from='-2.5' to='2.5' self-weight='no'>"                                                     \
    "<girder y='0' section='g'/></deck><roadway from='-2.5' to='2.5' carriageway='-2 2' "          \
    "lanes='1'/>"
#define THREE(attributes)                                                                          \
    "<bridge id='b' kind='concrete'><deck spans='12' from='-4' to='4' "                            \
    "hold-twist='yes' " attributes ">"                                                             \
    "<slab material='c' thickness='0.2'/><girder y='-2.5' section='g'/><girder y='0' "             \
    "section='g'/>"                                                                                \
    "<girder y='2.5' section='g'/></deck><roadway from='-3.9' to='3.9' carriageway='-3.5 3.5' "    \
    "lanes='2'/>"
#define MIDSPAN "<effect id='m' kind='moment' girder='1' x='9'/>"
#define OWN_WEIGHT "<permanent id='p' kind='structure' pressure='4' from='-2.5' to='2.5'/>"

/* On 18 m: NK-80's ordinates sum to 15.6, and the line's area is 40.5. */
static void test_design_loads(void)
{
    g_autoptr(SwStudy) study = study_of(
        GIVEN LINE("concrete", "18") OWN_WEIGHT MIDSPAN
        "<permanent id='q' kind='surfacing' pressure='1' from='-2.5' to='2.5' added='yes'/>"
        "<defect id='d' kind='capacity' loss='10'/><rating method='design-loads' norm='sn200-62' "
        "loads='n30 нк-80'/></bridge>");
    double design = 1.1 * 196.2 * 15.6, permanent = 1.1 * 20 * 40.5, nk = 1.1 * 18 * 15.6;
    assert_near(effect_at(study, 0)->classes[SW_LOAD_NK].value,
                (0.9 * (design + permanent) - permanent - 1.2 * 5 * 40.5) / nk, 1e-7);
    assert_near(effect_at(first_bridge(study)->intact, 0)->classes[SW_LOAD_NK].value, design / nk,
                1e-7);
    assert_check_adds_up(effect_at(study, 0)->limits[SW_MAX].resistance->check);
    assert_check_adds_up(effect_at(study, 0)->checks[SW_LOAD_AK]);
}

static void test_allowable_stresses(void)
{
    const char *rule = "<rating method='design-loads' norm='n106-53' loads='N-18 NK-80'/></bridge>";
    g_autoptr(SwStudy) known = study_of(GIVEN LINE("concrete", "18") OWN_WEIGHT MIDSPAN "%s", rule);
    g_autoptr(SwStudy) unknown = study_of(GIVEN LINE("concrete", "18") MIDSPAN "%s", rule);
    double lone = (20 * 40.5 + 196.2 * 15.6) / 1.3 - 20 * 40.5;
    double column = (1 + 0.0075 * 27) * 9.81 * (12 * (4.5 + 3.7) + 6 * 1.5);
    double ak = 1.2 * (10 * 8.25 + 40.5); /* with load factors of 1 */
    assert_near(effect_at(known, 0)->classes[SW_LOAD_AK].value, lone / ak, 1e-7);
    assert_near(effect_at(unknown, 0)->classes[SW_LOAD_AK].value, column / ak, 1e-7);
}

static void test_design_loads_refused(void)
{
    g_autoptr(SwStudy) widened =
        study_of(GIVEN LINE("concrete", "18") "<rating method='design-loads' norm='sn200-62' "
                                              "loads='N-30' design-width='4'/></bridge>");
    g_autoptr(SwStudy) weightless = study_of(GIVEN LINE(
        "concrete", "18") "<defect id='d' kind='capacity' loss='10'/><rating method='design-loads' "
                          "norm='sn200-62' loads='N-30'/></bridge>");
    assert_contains(first_bridge(widened)->verdict->grades[SW_LOAD_AK].reason, "design width");
    assert_contains(first_bridge(weightless)->verdict->grades[SW_LOAD_AK].reason, "own weight");
    g_assert_true(isnan(first_bridge(weightless)->verdict->grades[SW_LOAD_AK].value));
    assert_contains(
        first_fault(GIVEN LINE(
            "concrete",
            "18") "<rating method='design-loads' norm='n106-53' loads='N-30'/></bridge>"),
        "not a load of");
}

static void test_method_of_a_member(void)
{
    g_autoptr(SwStudy) study =
        study_of(MATERIALS BEAM THREE("") "<rating><member-method girder='2' method='design-loads' "
                                          "norm='snip-84' loads='A11'/></rating></bridge>");
    const SwBridgeResult *result = first_bridge(study);
    g_autoptr(SwOutcome) by_design = sw_probe(result, SW_EFFECT_MOMENT, 2, 6, NULL);
    g_autoptr(SwOutcome) by_capacity = sw_probe(result, SW_EFFECT_MOMENT, 1, 6, NULL);
    assert_near(by_design->classes[SW_LOAD_AK].value,
                11 * 0.981 * (1 + 0.0075 * 33) / (1 + 33.0 / 135), 1e-3);
    assert_near(by_capacity->limits[SW_MAX].value,
                SW_ZONE(first_section(study), 0)->moment[SW_SAGGING].value, 1e-12);
}

/* Over the pier of two spans, moment and shear are both high. */
static void test_iteration(void)
{
    const char *bridge =
        LINE("steel", "30 30") OWN_WEIGHT "<effect id='m' kind='moment' girder='1' x='30'/>";
    g_autoptr(SwStudy) plain = study_of(MATERIALS PLATE_GIRDER "%s<rating/></bridge>", bridge);
    g_autoptr(SwStudy) study =
        study_of(MATERIALS PLATE_GIRDER "%s<rating method='iterative'/></bridge>", bridge);
    const SwOutcome *moment = effect_at(study, 0);
    g_autoptr(SwOutcome) shear = sw_probe(first_bridge(study), SW_EFFECT_SHEAR, 1, 30, NULL);
    const SwPlacement *placement = sw_outcome_class_placement(moment, SW_LOAD_NK);
    double scale = moment->classes[SW_LOAD_NK].value / 14, use = 0;
    for (int side = 0; side < 2; side++)
        use =
            fmax(use, fabs(shear->sides[side]->permanent[!side] +
                           scale * sw_placement_effect_on(placement, shear->sides[side]->surface)) /
                          shear->limits[SW_MAX].value);
    assert_near(moment->webless[SW_MIN], 295e3 * 0.4 * 0.03 * 1.23, 3e-3);
    assert_near(
        -moment->permanent[SW_MIN] - scale * placement->value,
        sw_lerp(moment->webless[SW_MIN], -moment->limits[SW_MIN].value, sqrt(1 - use * use)), 1e-6);
    g_assert_cmpfloat(moment->classes[SW_LOAD_NK].value, <,
                      0.99 * effect_at(plain, 0)->classes[SW_LOAD_NK].value);
    assert_check_adds_up(moment->checks[SW_LOAD_NK]);
}

static void test_a_permit_shows_its_iteration(void)
{
    g_autoptr(SwStudy) study =
        study_of(MATERIALS PLATE_GIRDER
                 "<vehicle id='v' track='1.9' width='2.5'><axle x='0' load='300'/>"
                 "<axle x='1.5' load='300'/></vehicle>" LINE("steel", "30 30") OWN_WEIGHT
                 "<effect id='m' kind='moment' girder='1' x='30'/><permit id='p' vehicle='v'/>"
                 "<rating method='iterative'/></bridge>");
    const SwPassage *passage = first_bridge(study)->passages->pdata[0];
    g_auto(SwSight) sight =
        sw_sight_of(first_bridge(study), sw_focus_on_passage(passage, passage->worst));
    g_autoptr(SwTable) formula = sw_table_of_formula(&sight);
    assert_near(sw_check_find(formula->check, "K_it")->value,
                sw_passage_mass(passage, passage->worst), 1e-9);
    assert_check_adds_up(formula->check);
}

/* Each defect against a section drawn as it leaves it. */
static void test_defects_against_drawn_sections(void)
{
    static const char *const cases[][3] = {
        {PLATE_GIRDER, "kind='corrosion' loss='25' top='1.23'",
         "<rect material='s' width='300' height='30' y='0' z='0'/><rect material='s' width='9' "
         "height='1200' y='0' z='30'/><rect material='s' width='400' height='30' y='0' z='1230'/>"},
        {BEAM, "kind='bars' left='-0.05' right='0.05'",
         "<rect material='c' width='300' height='1000' y='0' z='0'/><bar material='r' area='1000' "
         "y='0' z='50' count='2' spacing='180'/><stirrups material='r' diameter='10' "
         "spacing='100'/>"},
        {BEAM, "kind='spall' bottom='0.9'",
         "<rect material='c' width='300' height='900' y='0' z='0'/><bar material='r' area='1000' "
         "y='0' z='50' count='4' spacing='60'/><stirrups material='r' diameter='10' "
         "spacing='100'/>"},
        {"<section id='g' unit='mm'><rect material='c' width='300' height='800' y='0' z='0'/>"
         "<rect material='c' width='900' height='200' y='0' z='800'/><bar material='r' area='4000' "
         "y='0' z='50'/></section>",
         "kind='spall' bottom='0.8'",
         "<rect material='c' width='300' height='800' y='0' z='0'/><bar material='r' area='4000' "
         "y='0' z='50'/>"},
        {BEAM, "kind='stirrups' loss='75'",
         "<rect material='c' width='300' height='1000' y='0' z='0'/><bar material='r' area='1000' "
         "y='0' z='50' count='4' spacing='60'/><stirrups material='r' diameter='5' "
         "spacing='100'/>"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SwStudy) study = study_of(
            MATERIALS "%s" LINE(
                "steel", "18") "<defect id='d' girder='1' from='4.1' to='7' %s/><rating/></bridge>",
            cases[i][0], cases[i][1]);
        g_autoptr(SwStudy) drawn =
            study_of(MATERIALS "<section id='g' unit='mm'>%s</section>", cases[i][2]);
        g_autoptr(SwOutcome) moment = sw_probe(first_bridge(study), SW_EFFECT_MOMENT, 1, 4.1, NULL);
        g_autoptr(SwOutcome) shear = sw_probe(first_bridge(study), SW_EFFECT_SHEAR, 1, 7, NULL);
        g_autoptr(SwOutcome) clear = sw_probe(first_bridge(study), SW_EFFECT_MOMENT, 1, 7.01, NULL);
        assert_near(moment->limits[SW_MAX].value,
                    SW_ZONE(first_section(drawn), 0)->moment[SW_SAGGING].value, 1e-6);
        assert_near(shear->limits[SW_MAX].value,
                    SW_ZONE(first_section(drawn), 0)->shear[SW_SAGGING].value, 1e-6);
        assert_near(clear->limits[SW_MAX].value,
                    SW_ZONE(first_section(study), 0)->moment[SW_SAGGING].value, 1e-12);
    }
    assert_contains(first_fault(MATERIALS BEAM LINE(
                        "concrete", "18") "<defect id='d' kind='bars' bottom='0.5'/></bridge>"),
                    "takes nothing");
}

static void test_a_severed_girder_has_class_0(void)
{
    static const char *const cases[][2] = {
        {PLATE_GIRDER, "kind='corrosion' bottom='0.03' top='0.2'"},
        {PLATE_GIRDER, "kind='corrosion'"},
        {BEAM, "kind='spall' bottom='0.3' top='0.5'"},
        {BEAM, "kind='spall' top='0.5'"},
        {BEAM, "kind='bars'"}};
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SwStudy) study =
            study_of(MATERIALS "%s" LINE("steel", "18") OWN_WEIGHT
                     "<defect id='d' girder='1' from='1' to='2' %s/><rating/></bridge>",
                     cases[i][0], cases[i][1]);
        for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++)
            g_assert_cmpfloat(first_bridge(study)->verdict->grades[kind].value, ==, 0);
    }
    g_autoptr(SwStudy) webless = study_of(
        MATERIALS "<section id='g'><rect material='s' width='0.4' height='0.03' y='0' z='0'/>"
                  "<rect material='s' width='0.4' height='0.03' y='0' z='1'/></section>");
    assert_contains(SW_ZONE(first_section(webless), 0)->shear[SW_SAGGING].reason->message,
                    "do not touch");
}

static void test_corroding_through_never_helps(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    for (int trial = 0; trial < 12; trial++) {
        double bottom = g_rand_double_range(random, -0.4, 1.2),
               top = fmax(bottom, 0) + g_rand_double_range(random, 0.01, 1),
               left = g_rand_double_range(random, -0.3, 0), before[2] = {INFINITY, INFINITY};
        for (int i = 0; i < 3; i++) {
            g_autoptr(SwStudy) study =
                study_of(MATERIALS PLATE_GIRDER LINE(
                             "steel", "18") "<defect id='d' girder='1' kind='corrosion' loss='%d' "
                                            "bottom='%g' top='%g' left='%g'/></bridge>",
                         (int[]){50, 99, 100}[i], bottom, top, left);
            for (SwEffectKind kind = SW_EFFECT_MOMENT; kind <= SW_EFFECT_SHEAR; kind++) {
                double limit = sw_girder_limit(first_bridge(study), kind, 1, 5, SW_MAX);
                g_assert_cmpfloat(limit, <=, before[kind] * 1.001);
                before[kind] = limit;
            }
        }
    }
}

static void test_failed_joint(void)
{
    g_autoptr(SwStudy) study =
        study_of(MATERIALS GIVEN THREE("") "<defect id='d' kind='joint' girder='1'/><effect id='m' "
                                           "kind='moment' girder='1' x='6'/></bridge>");
    const SwSurface *surface = effect_at(study, 0)->sides[0]->surface;
    assert_near(sw_surface_at(surface, 6, -1.26), 3, 1e-6);
    g_assert_cmpfloat_with_epsilon(sw_surface_at(surface, 6, -1.24), 0, 1e-9);
}

/* Two beams hinged along their joint, by sines: the hinge yields by the girders' twist and the
 * slab's bending, and the slab's own twist links them too. */
static void test_keyed_joint(void)
{
    g_autoptr(SwStudy) study =
        study_of(MATERIALS GIVEN "<bridge id='b' kind='concrete'><deck spans='12' from='-2' to='2' "
                                 "hold-twist='yes' joints='keyed' divisions='60'>"
                                 "<slab material='c' thickness='0.05'/><girder y='-1' "
                                 "section='g'/><girder y='1' section='g'/></deck>"
                                 "<case id='c'><force x='6' y='-1' value='1'/></case><effect "
                                 "id='w' kind='deflection' girder='2' x='6'/></bridge>");
    double sum = 0;
    for (int m = 1; m < 20; m += 2) {
        double k = m * G_PI / 12, bend = 1 / (3e6 * pow(k, 4));
        double side = 1 / (1.2e5 * k * k) + 1 / (3 * 34.5e6 * pow(0.05, 3) / 12);
        double link =
            1 / (2 * side) + k * k * 0.4 * 34.5e6 * sw_rectangle_torsion(0.2, 0.05) / 0.2 / 2;
        sum += 2.0 / 12 * link * bend * bend / (1 + 2 * link * bend);
    }
    assert_near(effect_at(study, 0)->cases[0], sum, 0.002);
}

static void test_own_weight_alone(void)
{
    g_autoptr(SwStudy) study = study_of(
        MATERIALS BEAM
        "<section id='h'><rect material='c' width='0.6' height='0.5' y='0' z='0'/></section>"
        "<bridge id='b' kind='concrete'><deck spans='12' from='-2' to='2' "
        "self-weight='alone'><slab material='c' thickness='0.2'/>"
        "<girder y='-1' section='g'/><girder y='1' section='h'/></deck><effect id='m' "
        "kind='moment' girder='2' x='6'/></bridge>");
    const SwOwnWeight *own = &g_array_index(first_bridge(study)->own_weights, SwOwnWeight, 0);
    assert_near(effect_at(study, 0)->permanent[SW_MAX], 1.1 * 24.5 * 0.3 * 18, 1e-9);
    assert_near(own[0].shared + own[1].shared, own[0].alone + own[1].alone, 1e-3);
    g_assert_cmpfloat(own[0].shared, >, 1.1 * own[0].alone);
}

/* Navier's double series for a patch in the middle of a simply supported plate. */
static void test_slab_against_navier(void)
{
    const double a = 9, b = 2, along = 0.4, across = 0.8;
    const SwPanelGirder edges[] = {{0, INFINITY, 0, SW_JOINT_RIGID},
                                   {b, INFINITY, 0, SW_JOINT_RIGID}};
    g_autoptr(SwSurface) surface =
        sw_panel_surface(&(SwPanel){{3e7, 0.2, 0.2}, 0, a, 0, b, 2, edges}, a / 2, b / 2);
    double moment = 0;
    for (int m = 1; m < 1500; m += 2) {
        for (int n = 1; n < 300; n += 2) {
            double p = m * G_PI / a, q = n * G_PI / b;
            moment += 4 / (a * b) * sin(p * along / 2) / (p * along / 2) * sin(q * across / 2) /
                      (q * across / 2) * (q * q + 0.2 * p * p) / pow(p * p + q * q, 2);
        }
    }
    assert_near(sw_surface_patch_mean(surface, a / 2, b / 2, along, across), moment, 0.005);
}

/* Far from its ends, a cantilever's root takes the whole of a line load's moment. */
static void test_slab_cantilever(void)
{
    const SwPanelGirder girders[] = {{0, INFINITY, 0, SW_JOINT_RIGID},
                                     {2, INFINITY, 0, SW_JOINT_RIGID}};
    g_autoptr(SwSurface) surface =
        sw_panel_surface(&(SwPanel){{3e7, 0.2, 0.2}, 0, 30, -1.5, 2, 2, girders}, 15, -0.1);
    assert_near(sw_surface_line_integral(surface, 0, 30, -1.1), -1, 0.01);
}
static void test_slab_and_its_sign(void)
{
    g_autoptr(SwStudy) study = study_of(MATERIALS BEAM THREE(
        "") "<rating><deck-slab capacity-max='20' capacity-min='-200'/></rating></bridge>");
    const SwBridgeResult *result = first_bridge(study);
    const SwOutcome *root = result->places->pdata[0];
    assert_near(root->y, -2.65, 1e-9);

    g_assert_cmpint(result->verdict->grades[SW_LOAD_AK].place->kind, ==, SW_EFFECT_SLAB_MOMENT);
    g_assert_cmpfloat(result->verdict->sign_axle, <=, result->verdict->grades[SW_LOAD_AK].value);
    const SwPlacement *placement =
        sw_outcome_class_placement(result->verdict->grades[SW_LOAD_AK].place, SW_LOAD_AK);
    assert_near(placement->axle_factor * placement->dynamic, 1.5 * (1 + 42.5 / 135), 1e-12);
}

static double mu(double base, double sway, double turning)
{
    return sw_effective_length_factor((SwBarOnSprings){1, 1, base, sway, turning});
}

static void test_effective_length(void)
{
    assert_near(mu(INFINITY, 0, 0), 2, 1e-9);
    assert_near(mu(INFINITY, 1e12, 0), G_PI / 4.493409458, 1e-8);
    assert_near(mu(1e-9, 1e12, 0), 1, 1e-6);
    assert_near(G_PI / mu(3, 0, 0) * tan(G_PI / mu(3, 0, 0)), 3, 1e-8);
    for (int n = 1; n <= 5; n++) { /* the legible entries of appendix D */
        assert_near(mu(INFINITY, n, 0), sqrt((n + 18) / (2 * n + 4.5)), 0.05);
        assert_near(mu(INFINITY, 0, n), sqrt((n + 4.0) / (n + 1)), 0.05);
        assert_near(mu(INFINITY, 1e12, n), sqrt(0.25 * (n + 4.8) / (n + 2.4)), 0.05);
    }
}

static void test_column_moments(void)
{
    SwColumnBending propped = sw_column_bend((SwBarOnSprings){6, 1e5, INFINITY, 1e14, 0},
                                             (SwLevelLoads){.low = 10, 0, 6});
    SwColumnBending framed =
        sw_column_bend((SwBarOnSprings){6, 1e5, INFINITY, 0, 1e14}, (SwLevelLoads){.force = 10});
    assert_near(propped.moments[0], 10.0 * 36 / 15, 1e-6);
    assert_near(framed.moments[SW_COLUMN_LEVELS - 1], -30, 1e-6);
    assert_near(framed.sway, 10.0 * 216 / 12e5, 1e-6);
}

#define COLUMN                                                                                     \
    "<section id='p' unit='mm'><rect material='c' width='800' height='600' y='0' z='0'/>"          \
    "<bar material='r' area='600' y='0' z='50' count='5' spacing='150'/>"                          \
    "<bar material='r' area='600' y='0' z='550' count='5' spacing='150'/></section>"

/* A line beam puts the whole of AK on the column, and braking governs. */
static void test_pier_by_hand(void)
{
    g_autoptr(SwStudy) study = study_of(
        MATERIALS GIVEN COLUMN
        "<bridge id='b' kind='concrete'><deck spans='18' from='-2.5' to='2.5' self-weight='no'>"
        "<girder y='0' section='g'/></deck><roadway from='-1.5' to='1.5' carriageway='-1.5 1.5' "
        "lanes='1'/>" OWN_WEIGHT
        "<effect id='m' kind='moment' girder='1' x='9' capacity-max='1e6'/>"
        "<pier id='p' x='0' section='p' height='6' adjoining='yes' "
        "massive='yes'/><rating/></bridge>");
    const SwPierResult *pier = first_bridge(study)->piers->pdata[0];
    const SwPierState *state = pier->governing[SW_LOAD_AK];
    SwProperties own = sw_shape_properties(pier->frame.shape);
    double class = state->where.value, factor = state->axial_sign == SW_MAX ? 1.1 : 0.9;
    double axial =
        factor * (20 * 18 + 24.5 * 0.48 * 6) + 0.8 * class * (1.2 * 10 * (2 - 1.5 / 18) + 1.2 * 18);
    double critical = 0.3 * 34.5e6 * own.i_y * pow(G_PI / 12, 2);
    double moment =
        (0.7 * 1.2 * class * 0.5 * 0.98 * 18 * 6 + axial * 12 / 400) / (1 - axial / critical);
    g_assert_cmpint(state->where.combination, ==, 1);
    assert_near(state->axial, axial, 1e-4);
    SwUltimate ultimate;
    g_assert_true(
        sw_bending_capacity(pier->frame.shape, (SwBending){-axial, 0, 0}, &ultimate, NULL, NULL));
    assert_near(ultimate.moment, moment, 1e-3);
    g_assert_cmpfloat(first_bridge(study)->verdict->grades[SW_LOAD_AK].value, ==,
                      sw_class_rounded(class));
    assert_check_adds_up(state->lead->checks[SW_LOAD_AK]);
}

/* The two ends of a span share a load's whole moment about the axis, however they hold it. */
static void test_piers_take_the_whole_torque(void)
{
    static const char *const decks[] = {
        "><girder y='0' section='g'/>", "><girder y='-1' section='g'/><girder y='1' section='g'/>",
        "hold-twist='yes'><girder y='-1' section='g'/><girder y='1' section='g'/>"};
    for (guint i = 0; i < G_N_ELEMENTS(decks); i++) {
        g_autoptr(SwStudy) study = study_of(
            MATERIALS GIVEN COLUMN "<bridge id='b' kind='concrete'><deck spans='12' from='-3' "
                                   "to='3' %s<slab material='c' thickness='0.2'/></deck>"
                                   "<pier id='p' x='0' section='p' height='6'/></bridge>",
            decks[i]);
        const SwPierResult *pier = first_bridge(study)->piers->pdata[0];
        const SwSurface *surface = pier->columns[0].forces[SW_PIER_ACROSS]->sides[0]->surface;
        for (int k = 0; k < 4; k++) {
            double x = 1.2 * k, y = 2.5 - 1.7 * k;
            assert_near(sw_surface_at(surface, x, y) + sw_surface_at(surface, 12 - x, y), y, 5e-3);
        }
    }
}

static void test_abutment(void)
{
    const char *bridge = THREE("") OWN_WEIGHT
        "<effect id='m' kind='moment' girder='1' x='6' capacity-max='1e6'/><rating/>"
        "<pier id='p' kind='abutment' x='12' section='p' height='4' columns='3' spacing='2.5' "
        "road-height='1' earth-height='5' earth-width='3'";
    g_autoptr(SwStudy) lacking = study_of(MATERIALS GIVEN COLUMN "%s/></bridge>", bridge);
    g_autoptr(SwStudy) study =
        study_of(MATERIALS GIVEN COLUMN "%s traffic-pressure='10'/></bridge>", bridge);
    const SwPierResult *pier = first_bridge(study)->piers->pdata[0];
    double force = 17.7 * 25 / 2 * pow(tan(SW_RADIANS(27.5)), 2);
    assert_contains(first_bridge(lacking)->verdict->grades[SW_LOAD_AK].reason, "traffic behind");
    assert_near(pier->frame.by_earth.moments[0], -force * 5 / 3, 1e-9);
    assert_near(pier->governing[SW_LOAD_NK]->moment *
                        (1 - pier->governing[SW_LOAD_NK]->axial / pier->frame.critical[0]) -
                    pier->governing[SW_LOAD_NK]->axial * 8 / 400,
                1.4 * force * 5 / 3 + 10 * 12.5 * pier->governing[SW_LOAD_NK]->where.value / 14,
                1e-6);
    /* By statics, a load over the outer column puts 1/3 + 1/2 of itself on it. */
    assert_near(
        sw_surface_at(pier->columns[1].forces[SW_PIER_AXIAL]->sides[0]->surface, 11.99, 2.5),
        5.0 / 6, 0.01);
}

/* Against the vehicle stepped across, 1 cm at a time along, on every rated surface. */
static void test_permit_band(void)
{
    g_autoptr(SwStudy) study = study_of(
        MATERIALS GIVEN
        "<vehicle id='v' track='2' width='2.6'><axle x='0' load='100'/><axle x='2' load='300' "
        "wheels='-1.2 -0.4 0.4 1.2'/></vehicle>" THREE(
            "") "<effect id='a' kind='moment' girder='1' x='6' capacity-max='520'/><effect id='b' "
                "kind='moment' girder='3' x='6' capacity-max='600'/>"
                "<permit id='p' vehicle='v' escorted='yes' dynamic-factor='1'/></bridge>");
    const SwPassage *passage = first_bridge(study)->passages->pdata[0];
    g_assert_cmpuint(passage->bands->len, ==, 1);
    for (int cell = 0; cell < passage->n; cell++) {
        double use = 0;
        for (int i = 0; i < 2 * 2 * 11 * 401; i++) {
            const SwSurface *surface = effect_at(study, i % 2)->sides[0]->surface;
            double y = sw_lerp(sw_passage_y(passage, cell), sw_passage_y(passage, cell + 1),
                               i / 4 % 11 / 10.0),
                   x = 4 + 0.01 * floor(i / 44.0), sum = 0;
            for (int k = 0; k < 4; k++)
                sum += 75 * sw_surface_at(surface, x, y - 1.2 + 0.8 * k) +
                       25 * sw_surface_at(surface, x + (i / 2 % 2 ? 2 : -2), y + (k % 2 ? 1 : -1));
            use = fmax(use, sum / (i % 2 ? 600 : 520));
        }
        SwStrip band = g_array_index(passage->bands, SwStrip, 0);
        g_assert_cmpfloat(passage->cells[cell].use, >=, use * (1 - 1e-9));
        assert_near(passage->cells[cell].use, use, 1e-3);
        g_assert_cmpint(use <= 1, ==,
                        sw_passage_y(passage, cell) >= band.from &&
                            sw_passage_y(passage, cell) < band.to);
    }
}

static void test_proof_test(void)
{
    g_autoptr(SwStudy) study = study_of(
        GIVEN LINE("concrete", "18") "<case id='c'><force x='9' y='0' value='100'/><measured "
                                     "girder='1' x='9' deflection='3,24 mm'/></case></bridge>");
    const SwReading *reading = &g_array_index(first_bridge(study)->readings, SwReading, 0);
    assert_near(reading->computed, 100 * pow(18, 3) / (48 * 3e6), 1e-9);
    assert_near(sw_reading_ratio(reading), 0.8, 1e-9);
}

static void test_defects_reach_typed_limits(void)
{
    g_autoptr(SwStudy) study = study_of(MATERIALS PLATE_GIRDER LINE(
        "steel", "18") "<effect id='s' kind='stress' girder='1' x='9' z='0' capacity-max='200'/>"
                       "<defect id='d' kind='corrosion' loss='40'/><rating/></bridge>");
    assert_near(effect_at(study, 0)->limits[SW_MAX].value, 120, 1e-3);
    g_autoptr(SwStudy) plain = study_of(
        MATERIALS
        "<section id='g'><rect material='c' width='0.3' height='1' y='0' z='0'/></section>" LINE(
            "concrete", "18") "<effect id='m' kind='moment' girder='1' x='9' capacity-max='2000'/>"
                              "<defect id='d' kind='spall' loss='95'/><rating/></bridge>");
    assert_contains(first_bridge(plain)->verdict->grades[SW_LOAD_AK].reason,
                    "cannot be worked out");
}

static void test_a_slab_moment_on_a_girder_is_symmetric(void)
{
    g_autoptr(SwStudy) study = study_of(
        MATERIALS GIVEN THREE("") "<traffic id='t' load='NK'/>"
                                  "<effect id='a' kind='slab-moment' x='6' y='-2.5'/><effect "
                                  "id='b' kind='slab-moment' x='6' y='2.5'/></bridge>");
    assert_near(effect_at(study, 0)->traffic[0][SW_MIN].characteristic,
                effect_at(study, 1)->traffic[0][SW_MIN].characteristic, 1e-3);
}

static void test_a_permit_beyond_an_open_joint(void)
{
    g_autoptr(SwStudy) study =
        study_of(MATERIALS GIVEN
                 "<vehicle id='v' track='2' width='2.6'><axle x='0' load='100'/></vehicle>" THREE(
                     "") "<defect id='d' kind='joint' girder='1'/><effect id='m' kind='moment' "
                         "girder='1' x='6' capacity-max='2000'/>"
                         "<permit id='p' vehicle='v'/></bridge>");
    const SwPassage *passage = first_bridge(study)->passages->pdata[0];
    g_assert_null(passage->cells[passage->n - 1].place);
    g_assert_true(sw_passage_passes(passage));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/members/design-loads", test_design_loads);
    g_test_add_func("/members/allowable-stresses", test_allowable_stresses);
    g_test_add_func("/members/design-loads-refused", test_design_loads_refused);
    g_test_add_func("/members/method", test_method_of_a_member);
    g_test_add_func("/members/severed", test_a_severed_girder_has_class_0);
    g_test_add_func("/members/corrosion", test_corroding_through_never_helps);
    g_test_add_func("/members/iteration", test_iteration);
    g_test_add_func("/members/permit-iteration", test_a_permit_shows_its_iteration);
    g_test_add_func("/members/defects", test_defects_against_drawn_sections);
    g_test_add_func("/members/failed-joint", test_failed_joint);
    g_test_add_func("/members/keyed-joint", test_keyed_joint);
    g_test_add_func("/members/own-weight", test_own_weight_alone);
    g_test_add_func("/members/navier", test_slab_against_navier);
    g_test_add_func("/members/cantilever", test_slab_cantilever);
    g_test_add_func("/members/slab", test_slab_and_its_sign);
    g_test_add_func("/members/effective-length", test_effective_length);
    g_test_add_func("/members/column", test_column_moments);
    g_test_add_func("/members/pier", test_pier_by_hand);
    g_test_add_func("/members/pier-torque", test_piers_take_the_whole_torque);
    g_test_add_func("/members/abutment", test_abutment);
    g_test_add_func("/members/permit", test_permit_band);
    g_test_add_func("/members/proof-test", test_proof_test);
    g_test_add_func("/members/typed-limits", test_defects_reach_typed_limits);
    g_test_add_func("/members/slab-sides", test_a_slab_moment_on_a_girder_is_symmetric);
    g_test_add_func("/members/permit-beyond-joint", test_a_permit_beyond_an_open_joint);
    return g_test_run();
}
