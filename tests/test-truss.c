#include "edit/truss-drawing.h"
#include "support.h"

#include "truss/truss.h"

#define TRUSS "<truss id='t' spacing='6' steel='C245' "
#define SNOW "<snow region='III'/>"

static const SwTrussResult *truss_of(const SwStudy *study)
{
    return (const SwTrussResult *)first_worksheet(study);
}

/* SP 16.13330.2017, table D.1, in thousandths: types a, b and c.  */
static void test_table_d1(void)
{
    static const double rows[][4] = {
        {1, 968, 948, 901},   {1.2, 953, 927, 872}, {1.4, 938, 905, 842}, {1.6, 920, 881, 811},
        {1.8, 900, 855, 778}, {2, 877, 826, 744},   {2.4, 821, 760, 672}, {2.8, 747, 683, 598},
        {3.2, 660, 602, 527}, {3.6, 572, 524, 460}, {4, 475, 453, 402},   {4.4, 393, 392, 351},
        {4.8, 330, 330, 308}, {5.2, 281, 281, 271}, {6, 211, 211, 211},   {7, 155, 155, 155},
        {9, 94, 94, 94}};
    const SwMemberRules types[] = {
        {.alpha = 0.03, 0.06, 3.8}, {.alpha = 0.04, 0.09, 4.4}, {.alpha = 0.04, 0.14, 5.8}};
    for (guint i = 0; i < 3 * G_N_ELEMENTS(rows); i++)
        g_assert_cmpfloat_with_epsilon(1000 *
                                           sw_buckling_factor(&types[i % 3], rows[i / 3][0], NULL),
                                       rows[i / 3][1 + i % 3], 1.5);
    g_assert_cmpfloat(sw_buckling_factor(&types[2], 0.1, NULL), ==, 1);
}

/* The standards' own tables, in cm: the area, and along each leg the centroid and the radius. */
static void test_standard_angles(void)
{
    static const struct {
        const char *name;
        double values[5];
    } rows[] = {{"50x5", {4.8, 1.42, 1.53, 1.42, 1.53}},
                {"L100×8", {15.6, 2.75, 3.07, 2.75, 3.07}},
                {"200х12", {47.1, 5.37, 6.22, 5.37, 6.22}},
                {"125x80x8", {15.98, 4.05, 4, 1.84, 2.28}},
                {"80x125x8", {15.98, 1.84, 2.28, 4.05, 4}}};
    for (guint i = 0; i < G_N_ELEMENTS(rows); i++) {
        const SwAngle *angle = sw_angle_named(rows[i].name, NULL);
        const double own[] = {100 * angle->area, angle->from_heel, angle->i_x, angle->from_gusset,
                              angle->i_1};
        for (int k = 0; k < 5; k++)
            assert_near(100 * own[k], rows[i].values[k], 0.006);
    }
    g_assert_null(sw_angle_named("101x8", NULL));
}

static void test_strut(void)
{
    g_autoptr(SwStudy) study = study_of("<strut id='s' angles='100x8' gusset='12 mm' length-x='3' "
                                        "length-y='3' force='-350' steel='С245' kind='web'/>");
    assert_near(found(study, "slenderness"), 300 / 3.07, 0.002);
    assert_near(found(study, "phi"), 0.504, 0.005); /* table D.1 at 3.335 */
    assert_near(found(study, "utilisation"), 350 / (0.504 * 31.2 * 24 * 0.8), 0.005);
    assert_worksheet_adds_up(first_worksheet(study));
}

static void assert_joints_balance(const SwTrussResult *result)
{
    for (int i = 0; i < result->n_combinations * (int)result->lattice->nodes->len; i++) {
        const SwTrussCombination *combination = &result->combinations[i % result->n_combinations];
        int node = i / result->n_combinations;
        SwPoint sum = {0, -sw_combined(combination, result->joints[node].loads)};
        for (int k = 0; k < 2 * (int)result->lattice->bars->len; k++) {
            double force = (SW_LATTICE_BAR(result->lattice, k / 2)->ends[k % 2] == node) *
                           sw_combined(combination, result->bars[k / 2].forces);
            sum = (SwPoint){sum.y + force * sw_bar_way(result->lattice, k / 2, k % 2).y,
                            sum.z + force * sw_bar_way(result->lattice, k / 2, k % 2).z};
        }
        g_assert_cmpfloat(
            fabs(sum.y) + !SW_LATTICE_NODE(result->lattice, node)->support * fabs(sum.z), <, 1e-4);
    }
}

/* By the method of sections; and the work of the loads is the energy of the bars. */
static void test_forces_and_deflection(void)
{
    g_autoptr(SwStudy) study =
        study_of(TRUSS "span='24' height='3.15' dead='1.6'>" SNOW "</truss>");
    const SwTrussResult *result = truss_of(study);
    double work = 0, energy = 0;
    assert_near(result->bars[3].demand.least, -22.2 * 72 / 3.15, 1e-9);
    assert_near(result->bars[9].demand.most, 22.2 * 9 * 15 / 2 / 3.15, 1e-9);
    assert_near(sw_combined(&result->combinations[1], result->bars[3].forces),
                -(9.6 + 6.3) * 72 / 3.15, 1e-9);
    for (guint i = 0; i < result->lattice->nodes->len; i++)
        work -= sw_combined(&result->service, result->joints[i].loads) *
                sw_joint_move(&result->joints[i], &result->service).z;
    for (guint i = 0; i < result->lattice->bars->len; i++)
        energy += pow(sw_combined(&result->service, result->bars[i].forces), 2) *
                  SW_LATTICE_BAR(result->lattice, i)->length /
                  (2 * 206e6 * result->bars[i].angle->area);
    assert_near(work, energy, 1e-8);
    assert_near(found(study, "camber"),
                found(study, "deflection") * (1.6 / 1.1 + 1.5) / (1.6 / 1.1 + 0.75) + 120, 1e-9);
}

static void test_seeded_trusses_hold(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(8);
    for (int trial = 0; trial < 16; trial++) {
        int span = 6 * g_rand_int_range(random, 3, 7);
        g_autoptr(SwStudy) study = study_of(
            TRUSS "span='%d' outline='%s' web='%s'><snow region='%s' terrain='B' "
                  "walkways='yes'/><layer pressure='%g' factor='1.2'/></truss>",
            span, trial % 2 ? "trapezoid" : "parallel", trial % 4 < 2 ? "triangular" : "diagonal",
            trial % 3 ? "II" : "V", g_rand_double_range(random, 0.3, 2.5));
        const SwTrussResult *result = truss_of(study);
        g_autoptr(GArray) stock = sw_truss_stock(result);
        double own = 0;
        assert_joints_balance(result);
        assert_worksheet_adds_up(&result->sheet);
        g_assert_cmpuint(stock->len, <=, span <= 30 ? 6 : 9);
        g_assert_cmpfloat(result->gussets[1] - result->gussets[0], <, 0.0021);
        for (guint i = 0; i < result->lattice->bars->len; i++) {
            g_assert_cmpfloat(sw_member_strain(result->bars[i].use), <=, 1);
            g_assert_cmpfloat(result->bars[i].demand.least, <=,
                              sw_combined(result->combinations, result->bars[i].forces) + 1e-6);
        }
        for (guint i = 0; i < result->lattice->nodes->len; i++)
            own += result->joints[i].loads[SW_OWN_WEIGHT];
        assert_near(own, result->mass / 100, 1e-9);
    }
}

/* The mass of the lightest of three sizes that each group may take, from the members' checks alone.
 */
static double mass_on(const SwTrussResult *result, const double *strains, const guint picks[3])
{
    guint n = result->lattice->bars->len;
    double mass = 0;
    for (guint bar = 0; bar < n; bar++) {
        double area = INFINITY;
        for (int k = 0; k < 3; k++) {
            gboolean fits = TRUE;
            for (guint other = 0; other < n; other++)
                if (other == bar || (sw_bar_is_chord(result->lattice, (int)bar) &&
                                     SW_LATTICE_BAR(result->lattice, other)->role ==
                                         SW_LATTICE_BAR(result->lattice, bar)->role))
                    fits &= strains[picks[k] * n + other] <= 1;
            area = fits ? fmin(area, g_array_index(sw_angles(), SwAngle, picks[k]).area) : area;
        }
        mass += area * SW_LATTICE_BAR(result->lattice, bar)->length;
    }
    return mass;
}

static void test_choice_against_exhaustive_search(void)
{
    g_autoptr(SwStudy) study =
        study_of(TRUSS "span='12' height='1.5' dead='3' sizes='3' angles='equal'>" SNOW "</truss>");
    const SwTrussResult *result = truss_of(study);
    guint n = result->lattice->bars->len, picks[100], count = 0;
    g_autofree double *strains = g_new0(double, (gsize)n *sw_angles()->len);
    double least = INFINITY, chosen = 0;
    for (guint i = 0; i < sw_angles()->len; i++) {
        const SwAngle *angle = &g_array_index(sw_angles(), SwAngle, i);
        if (angle->leg == angle->out && angle->leg > 0.049 && angle->leg < 0.17 &&
            angle->thickness > 0.0049)
            picks[count++] = i;
        for (guint bar = 0; bar < n; bar++)
            strains[i * n + bar] =
                sw_member_strain(
                    sw_member_use(&result->rules, &result->bars[bar].demand, angle, 240, NULL)) +
                (!sw_bar_is_chord(result->lattice, (int)bar) &&
                 !sw_angle_is_weldable(angle, result->bars[bar].thickest));
    }
    for (guint a = 0; a < count; a++)
        for (guint b = 0; b < a; b++)
            for (guint c = 0; c < b; c++)
                least =
                    fmin(least, mass_on(result, strains, (guint[]){picks[a], picks[b], picks[c]}));
    for (guint bar = 0; bar < n; bar++)
        chosen += result->bars[bar].angle->area * SW_LATTICE_BAR(result->lattice, bar)->length;
    assert_near(chosen, least, 1e-12);
}

static void test_snow(void)
{
    g_autoptr(SwStudy) swept = study_of(TRUSS "span='24' dead='1' building-length='48'><snow "
                                              "region='IV' terrain='A' height='10'/></truss>");
    g_autoptr(SwStudy) gable = study_of(TRUSS "span='24' height='5' end-height='1' dead='1'><snow "
                                              "region='I' terrain='A' walkways='yes'/></truss>");
    assert_near(found(swept, "snow.design"), 1.4 * 2 * 0.8 * (0.8 + 0.002 * 36), 1e-12);
    assert_near(found(gable, "snow.design"), 0.7, 1e-12);
    g_assert_cmpint(truss_of(gable)->n_combinations, ==, 7);
    assert_joints_balance(truss_of(gable));
}

static void test_what_cannot_be_built(void)
{
    g_autoptr(SwStudy) pinned =
        study_of(TRUSS "span='24' dead='2'>" SNOW "<pin member='3-1' angles='50x5'/></truss>");
    g_autoptr(SwStudy) crushed = study_of(TRUSS "span='42' height='1' dead='30'/>");
    assert_contains(notes_of(pinned), "Member 1–3 is pinned to 50×5, and is over its limit by");
    assert_contains(notes_of(crushed), "No angle is enough for member");
    assert_contains(first_fault(TRUSS "span='42' outline='trapezoid' dead='1'/>"),
                    "no height at the ends");
    assert_contains(first_fault(TRUSS "span='21' dead='1'/>"), "even number of panels");
    assert_contains(
        first_fault(TRUSS "span='24' dead='1'><pin member='2-3' angles='200x12'/></truss>"),
        "needs a check with bending");
    assert_contains(
        first_fault(TRUSS "span='24' dead='1'><pin member='2-9' angles='50x5'/></truss>"),
        "no member “2-9”");
}

static void test_a_drawn_layout(void)
{
    g_autoptr(SwProject) project =
        project_of(TRUSS "span='18'>" SNOW "<layer kind='felt'/></truss>");
    g_autoptr(SwStudy) generated = study_of_project(project);
    g_autoptr(SwProject) draft = sw_node_copy(project);
    g_autoptr(GHashTable) selection = sw_selection_new();
    SwGrillage *layout = sw_truss_begin_layout(SW_CHILD(SwTruss, draft), NULL);
    g_autoptr(SwProject) same = sw_node_copy(draft);
    g_autoptr(SwStudy) drawn = study_of_project(same);
    assert_near(found(drawn, "mass"), found(generated, "mass"), 1e-9);
    g_assert_true(sw_truss_drawing.tools[2].apply(&layout->node, (SwPoint[]){{6, 0}, {7, -2}}, 2,
                                                  selection, NULL));
    g_autoptr(SwStudy) loose = sw_study_run(draft, "/", NULL, NULL);
    assert_contains(((GError *)loose->faults->pdata[0])->message, "node 12 can move freely");
}

static void test_a_sub_strut_holds_only_in_plane(void)
{
    g_autoptr(SwStudy) study = study_of(
        TRUSS "span='18' dead='1'>" SNOW
              "<pin member='a-s' angles='100x8'/><pin member='diagonals' angles='125x8'/><layout>"
              "<node id='a' x='0' z='0' support='z'/><node id='b' x='8' z='0' support='z'/><node "
              "id='c' x='0' z='3'/>"
              "<node id='d' x='4' z='3'/><node id='e' x='8' z='3'/><node id='s' x='2' z='1.5'/>"
              "<member from='a' to='s' role='diagonals'/><member from='s' to='d' role='diagonals'/>"
              "<member from='s' to='c' role='diagonals'/><member from='d' to='b' role='diagonals'/>"
              "<member from='c' to='d' role='top'/><member from='d' to='e' role='top'/><member "
              "from='a' to='b' role='bottom'/>"
              "<member from='a' to='c' role='posts'/><member from='b' to='e' "
              "role='posts'/></layout></truss>");
    const SwBarResult *bars = truss_of(study)->bars;
    assert_near(bars[1].demand.length_x, 2.5, 1e-12);
    assert_near(bars[1].demand.length_y, 5, 1e-12);
    assert_near(bars[2].demand.length_y, 2.5, 1e-12);
    g_assert_true(bars[0].angle == sw_angle_named("100x8", NULL));
    g_assert_true(bars[1].angle == sw_angle_named("125x8", NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/truss/table-d1", test_table_d1);
    g_test_add_func("/truss/angles", test_standard_angles);
    g_test_add_func("/truss/strut", test_strut);
    g_test_add_func("/truss/forces", test_forces_and_deflection);
    g_test_add_func("/truss/seeded", test_seeded_trusses_hold);
    g_test_add_func("/truss/exhaustive", test_choice_against_exhaustive_search);
    g_test_add_func("/truss/snow", test_snow);
    g_test_add_func("/truss/refusals", test_what_cannot_be_built);
    g_test_add_func("/truss/drawn", test_a_drawn_layout);
    g_test_add_func("/truss/sub-strut", test_a_sub_strut_holds_only_in_plane);
    return g_test_run();
}
