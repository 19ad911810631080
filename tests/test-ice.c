#include "base/pearson.h"
#include "ice/ice.h"
#include "study/piers.h"
#include "support.h"

#define ICE "<ice id='i' thickness='0.8' temperature='-3' reduction='0.75' wind='20' "
#define ROUND "<pier width='2' nose='round'/>"
#define BREAKING (1000 * 0.83 * 2.65 * 0.5625 * 2 * 0.8)

/* Table 1 of the guidance: the skew, and the deviates at 1 and 2 %. */
static void test_pearson_table(void)
{
    static const double rows[][3] = {{3, 4.02, 3.16},    {2.5, 3.83, 3.04}, {2.25, 3.72, 2.98},
                                     {2, 3.6, 2.89},     {1.5, 3.33, 2.71}, {1, 3.02, 2.53},
                                     {0.5, 2.68, 2.3},   {0.1, 2.4, 2.1},   {0, 2.33, 2.04},
                                     {-0.4, 2.03, 1.82}, {-1, 1.59, 1.5}};
    for (guint i = 0; i < 2 * G_N_ELEMENTS(rows); i++)
        assert_near(sw_pearson_deviate(rows[i / 2][0], i % 2 ? 0.02 : 0.01), rows[i / 2][1 + i % 2],
                    0.02);
    assert_near(sw_pearson_deviate(2, 0.01), log(100) - 1, 1e-8); /* the exponential distribution */
    assert_near(sw_pearson_deviate(0.00999, 0.01), sw_pearson_deviate(0.01001, 0.01), 1e-4);
}

static void test_record(void)
{
    g_autoptr(SwStudy) study =
        study_of("<ice id='i' temperature='-3' zone='3' category='3' wind='20' span='42'><record "
                 "maxima='0.2 0.6 1 1.4 1.8' source='river' probability='2'/></ice>");
    assert_near(found(study, "thickness"), 1.2 * (1 + 2.053749 * sqrt(0.4)), 1e-6);
    assert_near(found(study, "strength.compression"), 0.7 * 0.75, 1e-12);
    g_assert_false(sw_finding_holds(sw_worksheet_find(first_worksheet(study), "record_error")));
    assert_contains(first_fault("<ice id='i' temperature='-3' reduction='1' wind='20' "
                                "span='42'><record maxima='1 1 1 1'/></ice>"),
                    "5 years at least");
}

static void test_round_pier(void)
{
    g_autoptr(SwStudy) study = study_of(
        ICE "span='42' high-water='8' first-water='5'>" ROUND
            "<stopped-field area='40000' river-width='300' current='0.8' slope='0.0001'/><thermal "
            "line-load='60' distance='40' snow='0.2' wind='5' air='-5'/></ice>");
    g_autoptr(SwStudy) small = study_of(ICE "span='6'>" ROUND "</ice>");
    assert_near(found(study, "first_movement"), BREAKING, 1e-12);
    assert_near(found(study, "moving_field"), 0.3 * BREAKING, 1e-12);
    assert_near(found(small, "moving_field"),
                40 * 0.6 * 0.8 * sqrt(0.83 * 63 * 2.65 * 0.3 * 0.5625 * 2.7474774), 1e-7);
    assert_near(found(study, "stopped_field"),
                4e7 * (5e-6 * 0.64 + 5e-4 * 0.8 * 0.64 / 900 + 9.2e-3 * 0.8e-4 + 2e-8 * 400),
                1e-12);
    assert_near(found(study, "thermal"), 5 * 60 * 2, 1e-12);
    assert_near(found(study, "reduced_thickness"), 0.8 + 1.43 * 0.2 + 0.15, 1e-12);
    assert_near(found(study, "governing.moment"), BREAKING * (5 - 0.25 * 0.8), 1e-12);
    g_assert_true(isnan(found(small, "governing.moment")));
    assert_contains(notes_of(study), "0.075 is outside the table");
    assert_worksheet_adds_up(first_worksheet(study));
}

static void test_cone(void)
{
    g_autoptr(SwStudy) study = study_of(
        ICE "span='42'><cone diameter='6' top-diameter='3' slope='60' frozen='yes'/></ice>");
    double past = (0.00981 * 36 / (0.421875 * 0.8) - 1) / 4, water = 9.81 * 0.8;
    double level = 2.6 * ((1.7 + 0.2 * past) * 421.875 * 0.64 + (0.21 - 0.1 * past) * water * 36 +
                          0.46 * water * 27);
    assert_near(found(study, "cone.horizontal"), level, 1e-12);
    assert_near(found(study, "cone.vertical"), 0.5 * level + 0.026 * water * 27, 1e-12);
    assert_near(found(study, "cone.frozen"), 700 * 0.83 * (2.5 - 0.6 * 4.5 / 7) * 0.5625 * 6 * 0.8,
                1e-12);
    assert_worksheet_adds_up(first_worksheet(study));
}

/* Four columns at b/a = 0.5, two in front: k is read at 2.5 and k_n at 5. */
static void test_columns_and_oblique_attack(void)
{
    g_autoptr(SwStudy) group = study_of(
        ICE "span='42' attack='30'><pier width='2' columns='4' front='2' pitch='4'/></ice>");
    g_autoptr(SwStudy) wall =
        study_of(ICE "span='42' attack='30'><pier width='2' nose='rectangle' length='10'/></ice>");
    g_autoptr(SwStudy) slight = study_of(
        ICE "span='42' attack='10'><pier width='2' nose='wedge' angle='90' length='10'/></ice>");
    double seen = 2 * cos(G_PI / 6) + 5;
    assert_near(found(group, "first_movement"),
                4 * 0.915 * (0.55 + 0.45 * (0.8 - 0.4 / 7) / 0.825) * BREAKING, 1e-12);
    assert_near(found(group, "moving_field"), 2 * 0.3 * BREAKING, 1e-12);
    assert_near(found(group, "oblique.first_movement"), 4 * BREAKING * 0.9 / 0.83, 1e-12);
    assert_near(found(wall, "oblique.first_movement"),
                1000 * (2.5 - 0.6 * (seen / 0.8 - 3) / 7) * 0.5625 * seen * 0.8, 1e-12);
    assert_near(found(slight, "governing.force"), BREAKING * 0.58 / 0.83, 1e-12);
    assert_worksheet_adds_up(first_worksheet(group));
}

static void test_a_missing_chart_gives_no_number(void)
{
    g_autoptr(SwStudy) study = study_of(ICE "span='42'>" ROUND "<thermal distance='40'/></ice>");
    g_assert_true(isnan(found(study, "thermal")));
    assert_contains(sw_worksheet_find(first_worksheet(study), "thermal")->reason, "clause 6.7");
}

/* A stocky steel column: its use is near the ice's design moment over the plastic one. */
static void test_on_a_pier(void)
{
    g_autoptr(SwStudy) study = study_of(
        MATERIALS ICE
        "span='42' high-water='4' first-water='4'>" ROUND "</ice>"
        "<section id='g' e='200000' g='80000' i='0.01' j='0.001'/><section id='c'><rect "
        "material='s' width='0.8' height='0.8' y='0' z='0'/></section>"
        "<bridge id='b' kind='steel'><deck spans='10 10' from='-2' to='2'><girder y='0' "
        "section='g'/></deck><pier id='p' x='10' section='c' height='5' ice='i'/></bridge>");
    const SwPierResult *pier = first_bridge(study)->piers->pdata[0];
    assert_near(sw_finding_value(SW_FINDING(pier->ice, 0)),
                1.2 * BREAKING * 3.8 / (295000 * pow(0.8, 3) / 4), 0.02);
    assert_worksheet_adds_up(pier->ice);
}

static void test_a_stopped_field_meets_the_width_it_sees(void)
{
    const char *ice = "<ice id='i' thickness='0.9' temperature='-3' reduction='0.75' wind='22' "
                      "span='63' attack='%d'>"
                      "<pier width='2' length='10' nose='wedge' angle='90'/><stopped-field "
                      "area='9000000' length='3000' current='1' slope='0.001'/></ice>";
    g_autoptr(SwStudy) ahead = study_of(ice, 0);
    g_autoptr(SwStudy) aslant = study_of(ice, 60);
    g_assert_cmpfloat(found(aslant, "stopped_field"), >, 3 * found(ahead, "stopped_field"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/ice/pearson", test_pearson_table);
    g_test_add_func("/ice/record", test_record);
    g_test_add_func("/ice/round", test_round_pier);
    g_test_add_func("/ice/cone", test_cone);
    g_test_add_func("/ice/columns", test_columns_and_oblique_attack);
    g_test_add_func("/ice/missing-chart", test_a_missing_chart_gives_no_number);
    g_test_add_func("/ice/on-a-pier", test_on_a_pier);
    g_test_add_func("/ice/stopped-oblique", test_a_stopped_field_meets_the_width_it_sees);
    return g_test_run();
}
