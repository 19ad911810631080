#include "edit/dimension.h"
#include "edit/grillage.h"
#include "edit/history.h"
#include "edit/keep.h"
#include "edit/new-bridge.h"
#include "edit/templates.h"
#include "io/project-file.h"
#include "study/sight.h"
#include "support.h"

#define PLATES                                                                                     \
    MATERIALS "<section id='a'><rect material='s' width='0.4' height='0.2' y='0' z='0'/>"          \
              "<rect material='c' width='1' height='0.2' y='0.1' z='0.2'/>"                        \
              "<bar material='r' diameter='0.02' y='0.3' z='0.3'/></section>"

static void assert_reopens(const SwProject *project)
{
    g_autofree char *text = sw_project_serialise(project);
    g_autoptr(GError) error = NULL;
    g_autoptr(SwProject) again = sw_project_parse(text, &error);
    g_assert_no_error(error);
    g_autofree char *second = sw_project_serialise(again);
    g_assert_cmpstr(text, ==, second);
}

static void assert_point(SwPoint point, double y, double z)
{
    assert_near(point.y, y, 1e-12);
    assert_near(point.z, z, 1e-12);
}

static void test_snapping_and_picking(void)
{
    g_autoptr(SwProject) project = project_of(PLATES);
    const SwSection *section = SW_CHILD(SwSection, project);
    g_autoptr(SwSketch) sketch = sw_sketch_new(&sw_section_drawing, &section->node);
    g_autoptr(GHashTable) selection = sw_selection_new();
    SwPoint reach = {0.02, 0.02}, grid = {0.05, 0.05};
    assert_point(sw_sketch_snap(sketch, (SwPoint){0.59, 0.41}, reach, grid, NULL).at, 0.6, 0.4);
    g_assert_cmpint(sw_sketch_snap(sketch, (SwPoint){0.11, 0.41}, reach, grid, NULL).kind, ==,
                    SW_SNAP_MIDDLE);
    assert_point(
        sw_sketch_snap(sketch, (SwPoint){0.34, 0.39}, reach, (SwPoint){0.03, 0.03}, NULL).at, 0.33,
        0.4);
    assert_point(sw_sketch_snap(sketch, (SwPoint){1.01, 0.77}, reach, grid, NULL).at, 1, 0.75);
    g_assert_true(SW_IS(sw_sketch_pick(sketch, (SwPoint){0.31, 0.3}, reach, NULL).node, SwBar));
    g_assert_null(sw_sketch_pick(sketch, (SwPoint){0.5, 0.1}, reach, NULL).node);
    sw_sketch_enclose(sketch, (SwBox){-0.3, 0.4, -0.1, 0.35}, selection);
    g_assert_cmpuint(g_hash_table_size(selection), ==, 2);
    g_assert_cmpint(sw_sketch_pick(sketch, (SwPoint){0.2, 0}, reach, selection).vertex, ==, 1);
}

static void test_typed_points(void)
{
    SwPoint last = {1, 1}, point;
    g_assert_true(sw_point_parse("100 -2cm", 1000, NULL, last, &point, NULL));
    assert_point(point, 0.1, -0.02);
    g_assert_true(sw_point_parse("@3;4", 1, &last, last, &point, NULL));
    assert_point(point, 4, 5);
    g_assert_true(sw_point_parse("2", 1, &last, (SwPoint){1.1, -4}, &point, NULL));
    assert_point(point, 1, -1);
    g_assert_false(sw_point_parse("2", 1, NULL, last, &point, NULL));
    g_assert_false(sw_point_parse("1 2 3", 1, &last, last, &point, NULL));
}

static void test_section_edits(void)
{
    g_autoptr(SwProject) project = project_of(PLATES);
    g_autoptr(GHashTable) selection = sw_selection_new();
    SwSection *section = SW_CHILD(SwSection, project);
    sw_edit_dimension(project, (SwDimension){section->node.first->uid, "height", 0, 0}, 0.5);
    assert_near(SW_CHILD(SwBar, section)->z, 0.6, 1e-12);
    sw_selection_add(selection, SW_CHILD(SwBar, section));
    sw_section_drawing.transform(&section->node, selection, (SwMotion){.flip = TRUE}, TRUE);
    assert_near(((SwBar *)section->node.last)->y, -0.3, 1e-12);
    const SwPoint hole[] = {{-0.1, 0.1}, {0.1, 0.1}, {0, 0.3}};
    g_assert_true(sw_section_drawing.tools[2].apply(&section->node, hole, 3, selection, NULL));
    g_assert_true(sw_edit_set(SW_CHILD(SwSteel, project), "id", "plate", NULL));
    g_autoptr(SwStudy) study = study_of_project(project);
    assert_near(first_section(study)->properties.weight, (0.2 - 0.02) * 76.98 + 0.2 * 24.5, 1e-12);
    g_autoptr(SwProject) draft = sw_node_copy(project);
    g_assert_false(sw_edit_set(SW_CHILD(SwSteel, draft), "id", "c", NULL));
}

static void test_a_cover_plate_is_of_steel(void)
{
    g_autoptr(SwProject) project = project_of(PLATES);
    g_autoptr(GHashTable) selection = sw_selection_new();
    SwNode *section = &SW_CHILD(SwSection, project)->node;
    const SwPoint corners[] = {{-0.1, -0.02}, {0.1, 0}};
    g_assert_true(sw_section_drawing.tools[0].apply(section, corners, 2, selection, NULL));
    g_autoptr(GPtrArray) drawn = sw_selection_nodes(selection, section);
    g_assert_cmpstr(((SwRect *)drawn->pdata[0])->material, ==, "s");
}

static void test_a_new_pier_has_a_column(void)
{
    g_autoptr(SwProject) project = wide_viaduct(10, 0, "grillage");
    const SwPier *pier = sw_edit_add(SW_CHILD(SwBridge, project), &SwPierType);
    g_assert_cmpstr(pier->section, ==, "round-column");
    g_assert_true(SW_FIND(SwSection, project, pier->section)->assumed);
    assert_reopens(project);
}

static void test_templates(void)
{
    static const double areas[SW_TEMPLATES] = {NAN,
                                               NAN,
                                               0.26 * 0.87 + 1.8 * 0.18,
                                               0.6 - 2 * G_PI * 0.1625 * 0.1625,
                                               G_PI / 4,
                                               0.54,
                                               0.315,
                                               0.15 * 0.88 + 0.04 * 0.77 + 0.08 * 1.39};
    for (int kind = 0; kind < SW_TEMPLATES; kind++) {
        g_autoptr(SwProject) project = sw_node_new(&SwProjectType, NULL);
        g_autoptr(SwTemplate) numbers = sw_template_new(kind);
        g_assert_nonnull(sw_template_build(numbers, project, NULL));
        assert_reopens(project);
        g_autoptr(SwStudy) study = study_of_project(project);
        const SwZone *zone = sw_section_zone(first_section(study), 5);
        g_assert_true(zone->moment[SW_SAGGING].value > 100 && zone->shear[SW_SAGGING].value > 100);
        if (!isnan(areas[kind]))
            assert_near(first_section(study)->properties.weight, 24.5 * areas[kind], 0.006);
    }
}

/* The form and the example describe the same standard span apart from each other. */
static void test_new_bridge(void)
{
    static const char *const typed[][2] = {
        {"beam", "3.503.1-73"}, {"width", "10.08"}, {"footway", "1.14"}};
    g_autoptr(SwStudy) example = study_of_example("t-beam-span.span");
    g_autoptr(SwProject) project = sw_node_new(&SwProjectType, NULL);
    SwNewBridge *form = sw_node_new(&SwNewBridgeType, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(typed); i++)
        g_assert_true(sw_edit_set(form, typed[i][0], typed[i][1], NULL));
    g_assert_nonnull(sw_new_bridge_build(form, project, NULL));
    g_autoptr(SwStudy) study = study_of_project(project);
    assert_near(first_bridge(study)->verdict->grades[SW_LOAD_AK].value,
                first_bridge(example)->verdict->grades[SW_LOAD_AK].value, 0.02);
    g_autoptr(SwProject) other = sw_node_new(&SwProjectType, NULL);
    sw_edit_set(form, "spans", "20", NULL);
    g_assert_null(sw_new_bridge_build(form, other, NULL));
    sw_node_unref(form);
}

static void test_a_converted_grillage_gives_the_same_forces(void)
{
    g_autoptr(SwStudy) generated = study_of(
        MATERIALS
        "<section id='g' e='3e4' g='1e4' i='0.1' j='0.01'/><bridge id='b' kind='steel'>"
        "<deck spans='12 14' from='-4' to='4' skew='30' divisions='10'><slab material='c' "
        "thickness='0.2'/>"
        "<girder y='-3' section='g'/><girder y='0' section='g'/><girder y='3' section='g'/>"
        "<diaphragm x='6' section='g'/></deck><roadway from='-4' to='4' carriageway='-3 3' "
        "lanes='2'/>"
        "<traffic id='t' load='AK'/><case id='c'><force x='5' y='0' value='100'/></case>"
        "<effect id='m' kind='moment' girder='2' x='6'/></bridge>");
    g_autoptr(SwProject) draft = sw_node_copy(generated->project);
    g_assert_nonnull(sw_grillage_begin(SW_CHILD(SwBridge, draft), TRUE, NULL));
    assert_reopens(draft);
    g_autoptr(SwStudy) drawn = study_of_project(draft);
    assert_near(effect_at(drawn, 0)->cases[0], effect_at(generated, 0)->cases[0], 1e-6);
    assert_near(effect_at(drawn, 0)->traffic[0][SW_MAX].design,
                effect_at(generated, 0)->traffic[0][SW_MAX].design, 0.01);
}

static void use_tool(SwGrillage *grillage, int tool, SwPoint from, SwPoint to,
                     GHashTable *selection)
{
    g_assert_true(sw_grillage_drawing.tools[tool].apply(&grillage->node, (SwPoint[]){from, to}, 2,
                                                        selection, NULL));
}

/* A girder is drawn, supported, divided and copied; slanted members then make triangular cells. */
static void test_a_grillage_from_nothing(void)
{
    enum { GIRDER, MEMBER, NODE, SUPPORT };
    g_autoptr(SwProject) project = project_of("<section id='g' e='3e4' g='1e4' i='0.1' j='0.01'/>");
    g_autoptr(GHashTable) selection = sw_selection_new();
    SwBridge *bridge = sw_edit_add(project, &SwBridgeType);
    SwGrillage *grillage = sw_grillage_begin(bridge, FALSE, NULL);
    use_tool(grillage, GIRDER, (SwPoint){0, -3}, (SwPoint){12, -3}, selection);
    use_tool(grillage, SUPPORT, (SwPoint){0, -3}, (SwPoint){0, 0}, selection);
    use_tool(grillage, SUPPORT, (SwPoint){12, -3}, (SwPoint){0, 0}, selection);
    sw_grillage_divide(grillage, selection, 4);
    for (int i = 0; i < 2; i++)
        sw_grillage_drawing.transform(&grillage->node, selection, (SwMotion){FALSE, {0, 3}}, TRUE);
    use_tool(grillage, MEMBER, (SwPoint){0, -3}, (SwPoint){6, 3}, selection);
    use_tool(grillage, MEMBER, (SwPoint){6, 3}, (SwPoint){12, -3}, selection);
    use_tool(grillage, MEMBER, (SwPoint){6, 3}, (SwPoint){6, -3}, selection);
    g_assert_cmpint(SW_COUNT(SwJoint, grillage), ==, 15);
    g_assert_cmpint(SW_COUNT(SwMember, grillage), ==, 18);
    /* It crosses the middle girder and the first diagonal between their nodes. */
    use_tool(grillage, MEMBER, (SwPoint){2, -3}, (SwPoint){2, 3}, selection);
    g_assert_cmpint(SW_COUNT(SwJoint, grillage), ==, 15 + 4);
    g_assert_cmpint(SW_COUNT(SwMember, grillage), ==, 18 + 4 + 3);
    g_assert_true(sw_edit_paste(bridge, &SwEffectType,
                                "id\tKind\tgirder\tx\na\tMoment\t1\t4\nb\tmoment\t2\t4\n", NULL));
    SwEffect *third = sw_edit_duplicate(SW_CHILD(SwEffect, bridge));
    third->girder = 3;
    g_autoptr(SwStudy) study = study_of_project(project);
    double sum = 0;
    for (int i = 0; i < 3; i++)
        sum += effect_at(study, i)->traffic[1][SW_MAX].characteristic;
    g_assert_cmpuint(first_bridge(study)->mesh->girders->len, ==, 3);
    g_assert_cmpfloat(sum, >,
                      252 * (8 + 6.8 + 5.6 + 4.4) / 3 * 0.9); /* most of NK's static moment */
}

/* The lesser side of a shear's jump must not turn into the greater. */
static void test_a_kept_placement_keeps_its_side_of_a_jump(void)
{
    g_autoptr(SwStudy) study = study_of_example("t-beam-span.span");
    g_auto(SwSight) sight = sw_sight_of(first_bridge(study),
                                        (SwFocus){.kind = SW_EFFECT_SHEAR, 3, 2.9, .sign = SW_MIN});
    g_autoptr(SwProject) draft = sw_node_copy(study->project);
    sw_keep_placement(SW_CHILD(SwBridge, draft), sight.placement, sight.response->surface);
    g_autoptr(SwStudy) kept = study_of_project(draft);
    g_auto(SwSight) again = sw_sight_of(first_bridge(kept), sight.focus);
    assert_near(again.outcome->cases[0], sight.placement->value, 0.01);
}

static void test_copied_members_bring_no_supports(void)
{
    g_autoptr(SwProject) project =
        project_of("<bridge id='b' kind='steel'><grillage><node id='a' x='0' y='0' support='z'/>"
                   "<node id='b' x='0' y='2' support='z'/><member from='a' to='b' "
                   "section='g'/></grillage></bridge>");
    g_autoptr(GHashTable) selection = sw_selection_new();
    SwGrillage *grillage = SW_CHILD(SwGrillage, SW_CHILD(SwBridge, project));
    int supports = 0;
    sw_selection_add(selection, SW_CHILD(SwMember, grillage));
    sw_grillage_drawing.transform(&grillage->node, selection, (SwMotion){FALSE, {1, 0}}, TRUE);
    SW_EACH (SwJoint, joint, grillage)
        supports += joint->support != SW_FREE;
    g_assert_cmpint(SW_COUNT(SwJoint, grillage), ==, 4);
    g_assert_cmpint(supports, ==, 2);
}

static void test_a_drawn_pour_carves_the_others(void)
{
    g_autoptr(SwProject) project =
        project_of("<bridge id='b' kind='composite'><deck spans='30' from='-1' to='1'/></bridge>");
    g_autoptr(GHashTable) selection = sw_selection_new();
    SwStaging *staging = sw_edit_add(SW_CHILD(SwBridge, project), &SwStagingType);
    SwNode *variant = staging->node.first;
    g_assert_true(sw_pour_drawing.tools[0].apply(variant, (SwPoint[]){{20, -2}, {10, -2}}, 2,
                                                 selection, NULL));
    g_assert_true(sw_validate_pours(staging, 30, NULL));
    g_assert_cmpint(SW_COUNT(SwPour, variant->first), ==, 2);
    g_assert_cmpfloat(SW_CHILD(SwPour, variant->last)->x, ==, 10);
}

static SwNode *random_node(GRand *random, SwNode *node)
{
    int n = 0;
    SW_EACH_CHILD (child, node)
        n++;
    int pick = g_rand_int_range(random, -1, n);
    SW_EACH_CHILD (child, node)
        if (pick-- == 0)
            return random_node(random, child);
    return node;
}

static void random_edit(GRand *random, SwProject *draft)
{
    SwNode *node = random_node(random, &draft->node);
    g_autoptr(GHashTable) selection = sw_selection_new();
    int n_types = 0, choice = g_rand_int_range(random, 0, 5);
    while (node->type->children && node->type->children[n_types])
        n_types++;
    const SwType *type =
        n_types ? node->type->children[g_rand_int_range(random, 0, n_types)] : NULL;
    sw_selection_add(selection, node);
    if (type && choice > 0 && !(type->single && sw_node_seek(node->first, type)))
        sw_edit_add(node, type);
    else if (choice > 1 && !node->type->single)
        sw_edit_duplicate(node);
    else
        sw_edit_delete(draft, selection);
}

/* Whatever the user adds or deletes, valid or not, can be studied, saved, opened and undone. */
static void test_random_edits(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    for (int run = 0; run < 12; run++) {
        g_autoptr(SwProject) start = project_of(PLATES);
        g_autoptr(SwHistory) history = sw_history_new(sw_node_copy(start));
        for (int step = 0; step < 40; step++) {
            g_autoptr(SwProject) draft = sw_history_draft(history);
            random_edit(random, draft);
            g_assert_true(sw_history_submit(history, draft, "edit", NULL));
            assert_reopens(draft);
            sw_study_unref(step % 4 ? NULL : sw_study_run(draft, "/", NULL, NULL));
        }
        while (sw_history_label(history, -1))
            sw_history_go(history, -1);
        g_assert_true(sw_node_equal(sw_history_current(history), start));
    }
}

static void test_a_drag_is_one_step_and_stays_in_range(void)
{
    g_autoptr(SwHistory) history = sw_history_new(project_of(PLATES));
    for (int i = 1; i <= 4; i++) {
        g_autoptr(SwProject) draft = sw_history_draft(history);
        SW_CHILD(SwRect, SW_CHILD(SwSection, draft))->y += i == 3 ? 1e4 : i;
        g_assert_cmpint(sw_history_submit(history, draft, i == 4 ? "drag" : NULL, NULL), ==,
                        i != 3);
    }
    g_assert_cmpfloat(SW_CHILD(SwRect, SW_CHILD(SwSection, sw_history_current(history)))->y, ==, 4);
    sw_history_go(history, -1);
    g_assert_null(sw_history_label(history, -1));
    g_assert_cmpstr(sw_history_label(history, 1), ==, "drag");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/edit/snapping", test_snapping_and_picking);
    g_test_add_func("/edit/typed-points", test_typed_points);
    g_test_add_func("/edit/section", test_section_edits);
    g_test_add_func("/edit/cover-plate", test_a_cover_plate_is_of_steel);
    g_test_add_func("/edit/new-pier", test_a_new_pier_has_a_column);
    g_test_add_func("/edit/templates", test_templates);
    g_test_add_func("/edit/new-bridge", test_new_bridge);
    g_test_add_func("/edit/converted-grillage", test_a_converted_grillage_gives_the_same_forces);
    g_test_add_func("/edit/grillage-from-nothing", test_a_grillage_from_nothing);
    g_test_add_func("/edit/kept-placement", test_a_kept_placement_keeps_its_side_of_a_jump);
    g_test_add_func("/edit/copied-members", test_copied_members_bring_no_supports);
    g_test_add_func("/edit/pour", test_a_drawn_pour_carves_the_others);
    g_test_add_func("/edit/random", test_random_edits);
    g_test_add_func("/edit/drag", test_a_drag_is_one_step_and_stays_in_range);
    return g_test_run();
}
