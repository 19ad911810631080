#include "edit/tree.h"
#include "io/json.h"
#include "study/bridge.h"
#include "study/probe.h"
#include "support.h"

/* A line beam of 18 m with one lane, so that every figure can be worked by hand. */
static SwStudy *rated_beam(double capacity)
{
    return study_of(
        "<section id='g' e='30000' g='12000' i='1' j='1'/><bridge id='b' kind='concrete'>"
        "<deck spans='18' from='-2' to='4'><girder y='0' section='g'/></deck>"
        "<roadway from='-2' to='2' carriageway='-2 2' lanes='1'/>"
        "<footway from='2' to='3.2'/><footway from='3.3' to='4'/>"
        "<permanent id='p' kind='layers' pressure='5' from='-2' to='4' measurements='6'/>"
        "<effect id='m' kind='moment' girder='1' x='9' capacity-max='%.3f'/><rating/></bridge>",
        capacity);
}

#define PERMANENT (1.15 * 30 * 40.5)
#define PEDESTRIANS (2.4 * 1.2 * 40.5)
#define AK_1 (1.2 * (1.32 * 10 * 8.25 + 1.2 * 40.5))
#define NK_1 (1.1 * 18 * 15.6)
#define EN3_1 (1.2 * 1.32 * 10 / 2.6 * 9.8)

static void test_classes_by_hand(void)
{
    g_autoptr(SwStudy) study = rated_beam(4000);
    const SwBridgeResult *result = first_bridge(study);
    const SwClass *classes = effect_at(study, 0)->classes;
    assert_near(classes[SW_LOAD_AK].value, (4000 - PERMANENT - PEDESTRIANS) / AK_1, 1e-7);
    assert_near(classes[SW_LOAD_NK].value, (4000 - PERMANENT) / NK_1, 1e-7);
    assert_near(classes[SW_LOAD_EN3].value, (4000 - PERMANENT - PEDESTRIANS) / EN3_1, 1e-7);
    g_assert_cmpfloat(result->verdict->grades[SW_LOAD_AK].value, ==, 13.1); /* of 13.154 */
    g_assert_true(isnan(result->verdict->sign_mass));
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++) {
        const SwCheck *check = effect_at(study, 0)->checks[kind];
        assert_check_adds_up(check);
    }
}

/* 24 t at a load factor of 1.32 is 26.4 t at 1.2, and 25 t is 27.5 t. */
static void test_sign(void)
{
    g_autoptr(SwStudy) posted = rated_beam(PERMANENT + PEDESTRIANS + 24.01 * EN3_1);
    g_autoptr(SwStudy) spared = rated_beam(PERMANENT + PEDESTRIANS + 25.01 * EN3_1);
    g_assert_cmpfloat(first_bridge(posted)->verdict->sign_mass, ==, 24);
    g_assert_cmpfloat(first_bridge(spared)->verdict->grades[SW_LOAD_AK].value, <, 11);
    g_assert_true(isnan(first_bridge(spared)->verdict->sign_mass));
}

static void test_nothing_left_for_traffic(void)
{
    g_autoptr(SwStudy) study = rated_beam(1000);
    const SwGrade *grade = &first_bridge(study)->verdict->grades[SW_LOAD_NK];
    g_assert_cmpfloat(grade->value, ==, 0);
    assert_contains(grade->reason, "leave nothing");
}

#define LINE_BEAM(section, carriageway)                                                            \
    "<bridge id='b' kind='concrete'><deck spans='12' from='-2' to='2' divisions='10'>"             \
    "<girder y='0' section='" section "'/></deck>"                                                 \
    "<roadway from='-2' to='2' carriageway='" carriageway "' lanes='1'/>"                          \
    "<traffic id='n' load='NK'/><rating/></bridge>"

static void test_no_class_without_its_data(void)
{
    g_autoptr(SwStudy) given =
        study_of("<section id='g' e='1e5' g='1e4' i='1' j='1'/>" LINE_BEAM("g", "-2 2"));
    g_autoptr(SwStudy) narrow =
        study_of(MATERIALS "<section id='a'><rect material='s' width='0.05' height='2' y='0' "
                           "z='0'/></section>" LINE_BEAM("a", "-1.6 1.6"));
    const SwGrade *grades = first_bridge(narrow)->verdict->grades;
    g_assert_true(isnan(first_bridge(given)->verdict->grades[SW_LOAD_AK].value));
    assert_contains(first_bridge(given)->verdict->grades[SW_LOAD_AK].reason, "no capacity");
    g_assert_true(grades[SW_LOAD_AK].value > 0 && isnan(grades[SW_LOAD_NK].value));
    assert_contains(grades[SW_LOAD_NK].reason, "too narrow");
}

static void test_weakest_place_is_where_bars_stop(void)
{
    g_autoptr(SwStudy) study = study_of(
        MATERIALS
        "<section id='a'><rect material='c' width='0.6' height='1.2' y='0' z='0'/>"
        "<bar material='r' area='0.004' y='0' z='0.1'/>"
        "<bar material='r' area='0.006' y='0' z='0.2' from='4.1' to='10.9'/>"
        "<stirrups material='r' diameter='0.012' spacing='0.1'/></section>" LINE_BEAM("a", "-2 2"));
    const SwOutcome *place = first_bridge(study)->verdict->grades[SW_LOAD_NK].place;
    g_assert_cmpint(place->kind, ==, SW_EFFECT_MOMENT);
    g_assert_cmpfloat(place->x, ==, 4.1);
    g_assert_cmpfloat(place->limits[SW_MAX].value, ==,
                      sw_section_zone(first_section(study), 1)->moment[SW_SAGGING].value);
}

/* With NK's first axle just past x = 2.4, the moment there is the shear times 2.4. */
static void test_accompanying_forces(void)
{
    g_autoptr(SwStudy) study =
        study_of("<section id='g' e='1e5' g='1e4' i='1' j='1'/>" LINE_BEAM("g", "-2 2"));
    const SwStation *station = SW_STATION(first_bridge(study), 2);
    double shear = 1.1 * 1008 * (12 - 4.2) / 12;
    assert_near(station->shear->traffic[0][SW_MAX].design, shear, 1e-7);
    assert_near(station->shear->traffic[0][SW_MAX].accompanying, 2.4 * shear, 1e-6);
    assert_near(station->moment->traffic[0][SW_MAX].accompanying, shear, 1e-6);
}

static void test_a_coarse_drawn_girder_is_rated_between_its_nodes(void)
{
    g_autoptr(SwStudy) study = study_of(
        "<section id='g' e='1e5' g='1e4' i='1' j='1'/><bridge id='b' kind='steel'>"
        "<deck spans='18' from='-2' to='2'/><grillage><node id='a' x='0' y='0' support='z'/>"
        "<node id='b' x='18' y='0' support='z'/><member from='a' to='b' section='g' girder='1'/>"
        "</grillage><roadway from='-2' to='2' carriageway='-2 2' lanes='1'/>"
        "<traffic id='n' load='NK'/></bridge>");
    const SwOutcome *worst =
        sw_bridge_extreme(first_bridge(study), SW_EFFECT_MOMENT, 0, SW_MAX, FALSE);
    assert_near(worst->traffic[0][SW_MAX].characteristic, 252 * 15.6, 1e-8);
}

static void test_example_is_symmetric_and_the_same_on_one_thread(void)
{
    g_autoptr(SwStudy) study = study_of_example("t-beam-span.span");
    g_autoptr(SwStudy) single = sw_study_run(study->project, "/", study, &(SwJob){.threads = 1});
    g_autofree char *many = sw_study_json(study, TRUE);
    g_autofree char *one = sw_study_json(single, TRUE);
    const SwBridgeResult *result = first_bridge(study);
    g_assert_true(g_str_equal(many, one));
    for (guint i = 0, k = result->stations->len - 1; i < k; i++, k--)
        assert_near(SW_STATION(result, i)->shear->classes[SW_LOAD_EN3].value,
                    SW_STATION(result, k)->shear->classes[SW_LOAD_EN3].value, 1e-3);
}

static void assert_same_stations(const SwBridgeResult *a, const SwBridgeResult *b)
{
    g_assert_cmpuint(a->stations->len, ==, b->stations->len);
    for (guint i = 0; i < 2 * a->stations->len; i++) {
        const SwOutcome *p = sw_station_outcome(SW_STATION(a, i / 2), i % 2),
                        *q = sw_station_outcome(SW_STATION(b, i / 2), i % 2);
        for (int k = 0; k < SW_SIGNS * SW_REFERENCE_LOADS; k++)
            g_assert_cmpfloat_with_epsilon(p->traffic[k / 2][k % 2].total,
                                           q->traffic[k / 2][k % 2].total, 1e-3);
        if (isfinite(p->classes[SW_LOAD_AK].value))
            assert_near(p->classes[SW_LOAD_AK].value, q->classes[SW_LOAD_AK].value, 1e-6);
    }
}

/* A load case changes no result, but has every girder searched. */
static void test_mirror_girders_and_reuse(void)
{
    g_autoptr(SwProject) project = wide_viaduct(4, 0, "grillage");
    SW_CHILD(SwPermanent, SW_CHILD(SwBridge, project))->to = 2;
    g_autoptr(SwStudy) first = study_of_project(project);
    g_autoptr(SwProject) edited = sw_node_copy(project);
    SW_CHILD(SwPermanent, SW_CHILD(SwBridge, edited))->from = -4;
    SW_CHILD(SwSteel, edited)->ry = 250;
    g_autoptr(SwStudy) reused = sw_study_run(edited, "/", first, NULL);
    g_autoptr(SwProject) whole = sw_node_copy(edited);
    SW_NODE(sw_node_new(&SwCaseType, SW_CHILD(SwBridge, whole)))->id = g_strdup("c");
    g_autoptr(SwStudy) searched = sw_study_run(whole, "/", reused, NULL);
    g_assert_cmpint(first_bridge(first)->searched, ==, 39);
    g_assert_cmpint(first_bridge(reused)->searched, ==, 0);
    g_assert_cmpint(first_bridge(searched)->searched, ==, 78);
    assert_same_stations(first_bridge(reused), first_bridge(searched));
}

static void test_edits_that_need_a_new_search(void)
{
    static const struct {
        const SwType *parent, *type;
        const char *field, *value;
    } edits[] = {{&SwSectionType, &SwRectType, "width", "700"},
                 {&SwBridgeType, &SwFootwayType, "from", "-8.9"},
                 {&SwBridgeType, &SwTrafficType, "class", "11"},
                 {&SwBridgeType, &SwRoadwayType, "lanes", "2"}};
    g_autoptr(SwProject) project = wide_viaduct(2, 0, "grillage");
    g_autoptr(SwStudy) first = study_of_project(project);
    for (guint i = 0; i < G_N_ELEMENTS(edits); i++) {
        g_autoptr(SwProject) edited = sw_node_copy(project);
        g_assert_true(sw_edit_set(
            sw_node_seek(SW_NODE(sw_node_seek(edited->node.first, edits[i].parent))->first,
                         edits[i].type),
            edits[i].field, edits[i].value, NULL));
        g_autoptr(SwStudy) reused = sw_study_run(edited, "/", first, NULL);
        g_autoptr(SwStudy) fresh = study_of_project(edited);
        g_assert_cmpint(first_bridge(reused)->searched, >, 0);
        assert_same_stations(first_bridge(reused), first_bridge(fresh));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/rating/by-hand", test_classes_by_hand);
    g_test_add_func("/rating/sign", test_sign);
    g_test_add_func("/rating/exhausted", test_nothing_left_for_traffic);
    g_test_add_func("/rating/missing-data", test_no_class_without_its_data);
    g_test_add_func("/rating/curtailed-bars", test_weakest_place_is_where_bars_stop);
    g_test_add_func("/rating/accompanying", test_accompanying_forces);
    g_test_add_func("/rating/coarse-girder", test_a_coarse_drawn_girder_is_rated_between_its_nodes);
    g_test_add_func("/rating/example", test_example_is_symmetric_and_the_same_on_one_thread);
    g_test_add_func("/rating/reuse", test_mirror_girders_and_reuse);
    g_test_add_func("/rating/new-search", test_edits_that_need_a_new_search);
    return g_test_run();
}
