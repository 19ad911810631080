#include "base/numeric.h"
#include "deck/sample.h"
#include "deck/surface-file.h"
#include "support.h"

#define GIVEN "<section id='g' e='200000' g='80000' i='0.01' j='0.001'/>"
#define EI 2e6

static SwInfluence *influence_of(const SwStudy *study, SwEffectKind kind, int girder, double x)
{
    const SwBridgeResult *result = first_bridge(study);
    SwCut cuts[SW_MAX_SIDES];
    g_assert_cmpint(sw_cuts_at(result->mesh, kind, girder, x, cuts, NULL), >, 0);
    return sw_influence_new(result->frame, result->rails, cuts, NULL);
}

static double ordinate(const SwStudy *study, SwEffectKind kind, int girder, double at, double x,
                       double y)
{
    g_autoptr(SwInfluence) influence = influence_of(study, kind, girder, at);
    return sw_influence_at(influence, x, y);
}

static SwStudy *line_beam(const char *spans, const char *segments)
{
    return study_of(GIVEN
                    "<section id='h' e='200000' g='80000' i='0.02' j='0.001'/>"
                    "<bridge id='b' kind='steel'><deck spans='%s' from='-2' to='2' divisions='10'>"
                    "<girder y='0' section='g'>%s</girder></deck></bridge>",
                    spans, segments);
}

static void test_simple_beam(void)
{
    g_autoptr(SwStudy) study = line_beam("10", "");
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int trial = 0; trial < 200; trial++) {
        double a =
            trial % 4 ? g_rand_double_range(random, 0.1, 9.9) : g_rand_int_range(random, 1, 10);
        double x =
            trial % 3 ? g_rand_double_range(random, 0, 10) : floor(a) + g_rand_double(random);
        double y = g_rand_double_range(random, -2, 2), near = fmin(a, x), far = 10 - fmax(a, x);
        assert_near(ordinate(study, SW_EFFECT_MOMENT, 1, a, x, y), near * far / 10, 1e-8);
        assert_near(ordinate(study, SW_EFFECT_SHEAR, 1, a, x, y), (x > a) - x / 10, 1e-8);
        assert_near(ordinate(study, SW_EFFECT_TORSION, 1, a, x, y), -y * ((x > a) - x / 10), 1e-8);
        assert_near(ordinate(study, SW_EFFECT_REACTION, 1, 10, x, y), x / 10, 1e-8);
        assert_near(ordinate(study, SW_EFFECT_DEFLECTION, 1, a, x, y),
                    near * far * (100 - near * near - far * far) / (60 * EI), 1e-8);
    }
}

static void test_continuous_and_stepped_beams(void)
{
    g_autoptr(SwStudy) continuous = line_beam("10 10", "");
    g_autoptr(SwStudy) stepped = line_beam("10", "<segment x='2.5' length='5' section='h'/>");
    assert_near(ordinate(continuous, SW_EFFECT_MOMENT, 1, 10, 3.7, 0),
                -3.7 * (100 - 3.7 * 3.7) / 400, 1e-9);
    /* 2·∫(x/2)²/EI over the half span, the middle half being twice as stiff. */
    assert_near(ordinate(stepped, SW_EFFECT_DEFLECTION, 1, 5, 5, 0),
                (pow(2.5, 3) + (125 - pow(2.5, 3)) / 2) / (6 * EI), 1e-9);
}

static SwStudy *skew_deck(double skew, const char *spans, const char *extra)
{
    return study_of(MATERIALS GIVEN
                    "<bridge id='b' kind='steel'><deck spans='%s' from='-4' to='4.5' skew='%.3f' "
                    "divisions='10'>"
                    "<slab material='c' thickness='0.2'/><girder y='-3' section='g'/><girder "
                    "y='-1' section='g'/>"
                    "<girder y='1.5' section='g'/><girder y='3.5' section='g'/>%s</deck></bridge>",
                    spans, skew, extra);
}

static const double skews[] = {0, 8, -25, 40, 70};

/* Reactions balance a load in force and in both moments, at any skew. */
static void test_equilibrium(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    for (guint i = 0; i < G_N_ELEMENTS(skews); i++) {
        g_autoptr(SwStudy) study = skew_deck(skews[i], "12 15", "<diaphragm x='5.5' section='g'/>");
        const SwMesh *mesh = first_bridge(study)->mesh;
        for (int trial = 0; trial < 10; trial++) {
            double y = g_rand_double_range(random, -4, 4.5), force = 0, about_y = 0, about_x = 0;
            double x = g_rand_double_range(random, 0, 27) + y * tan(SW_RADIANS(skews[i]));
            for (int k = 0; k < 12; k++) {
                double at = (double[]){0, 12, 27}[k % 3], support_x, support_y;
                double reaction = ordinate(study, SW_EFFECT_REACTION, k / 3 + 1, at, x, y);
                sw_girder_point(mesh, sw_mesh_girder(mesh, k / 3 + 1), at, &support_x, &support_y);
                force += reaction;
                about_y += reaction * support_x;
                about_x += reaction * support_y;
            }
            assert_near(force, 1, 1e-7);
            g_assert_cmpfloat_with_epsilon(about_y, x, 1e-6);
            g_assert_cmpfloat_with_epsilon(about_x, y, 1e-6);
        }
    }
}

static void test_girders_share_the_static_moment(void)
{
    g_autoptr(SwStudy) study = skew_deck(0, "12", "");
    double sum = 0;
    for (int girder = 1; girder <= 4; girder++)
        sum += ordinate(study, SW_EFFECT_MOMENT, girder, 4.3, 7.7, 0.4);
    assert_near(sum, 4.3 * 4.3 / 12, 1e-8);
}

static void test_reciprocity(void)
{
    for (guint i = 0; i < G_N_ELEMENTS(skews); i++) {
        g_autoptr(SwStudy) study = skew_deck(skews[i], "12 15", "");
        double slope = tan(SW_RADIANS(skews[i]));
        assert_near(ordinate(study, SW_EFFECT_DEFLECTION, 1, 4.1, 7.3 + 1.5 * slope, 1.5),
                    ordinate(study, SW_EFFECT_DEFLECTION, 3, 7.3, 4.1 - 3 * slope, -3), 1e-7);
    }
}

static void test_layouts(void)
{
    g_autoptr(SwStudy) a = skew_deck(10, "12", "");
    g_autoptr(SwStudy) b = skew_deck(30, "12", "");
    g_autoptr(SwStudy) v = skew_deck(70, "12", "");
    const SwMesh *square = first_bridge(b)->mesh;
    assert_near(first_bridge(a)->mesh->shear, tan(SW_RADIANS(10)), 1e-12);
    g_assert_cmpuint(first_bridge(a)->mesh->nodes->len, ==, 44);
    assert_near(first_bridge(v)->mesh->shear, tan(SW_RADIANS(70)) - 12 / 6.5, 1e-12);
    double first_bay = 0;
    for (guint i = 0; i < square->members->len; i++) {
        const SwMeshMember *member = SW_MESH_MEMBER(square, i);
        const SwMeshNode *from = SW_MESH_NODE(square, member->from);
        g_assert_true(member->girder || from->x == SW_MESH_NODE(square, member->to)->x);
        first_bay += from->y == -3 ? member->slab_width : 0;
    }
    assert_near(first_bay, 12 - 2 * tan(SW_RADIANS(30)), 1e-12);
}

static void assert_table_follows(const SwStudy *study, SwEffectKind kind, double at, double slope)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    g_autoptr(SwInfluence) influence = influence_of(study, kind, 2, at);
    g_autoptr(SwSurface) surface = sw_influence_sample(influence);
    double peak = sw_surface_peak(surface);
    for (int trial = 0; trial < 600; trial++) {
        gboolean on_girder = trial % 2;
        double y = on_girder ? (trial % 4 == 1 ? -1 : 1.5) : g_rand_double_range(random, -4, 4.5);
        double x =
            g_rand_double_range(random, on_girder ? 0 : 0.6, on_girder ? 27 : 26.4) + slope * y;
        g_assert_cmpfloat_with_epsilon(sw_surface_at(surface, x, y),
                                       sw_influence_at(influence, x, y),
                                       (on_girder ? 0.001 : 0.01) * peak);
    }
}

static void test_table_is_fine_enough(void)
{
    for (guint i = 0; i < G_N_ELEMENTS(skews); i++) {
        g_autoptr(SwStudy) study = skew_deck(skews[i], "12 15", "");
        double slope = tan(SW_RADIANS(skews[i]));
        assert_table_follows(study, SW_EFFECT_MOMENT, 5.13, slope);
        assert_table_follows(study, SW_EFFECT_MOMENT, 12, slope);
        assert_table_follows(study, SW_EFFECT_SHEAR, 3.31, slope);
        assert_table_follows(study, SW_EFFECT_SHEAR, 0, slope);
        assert_table_follows(study, SW_EFFECT_DEFLECTION, 18.2, slope);
    }
}

static void test_own_weight_and_stress(void)
{
    g_autoptr(SwStudy) study =
        study_of(MATERIALS
                 "<section id='a'><rect material='c' width='0.5' height='1' y='0' z='0'/></section>"
                 "<bridge id='b' kind='concrete'><deck spans='10' from='-1' to='1'>"
                 "<girder y='0' section='a'/></deck>"
                 "<effect id='m' kind='moment' girder='1' x='3.3'/><effect id='q' kind='shear' "
                 "girder='1' x='3.3'/>"
                 "<effect id='s' kind='stress' girder='1' x='5' z='1'/></bridge>");
    assert_near(effect_at(study, 0)->permanent[SW_MAX], 1.1 * 12.25 * 3.3 * 6.7 / 2, 1e-9);
    assert_near(effect_at(study, 1)->permanent[SW_MIN], 0.9 * 12.25 * 1.7, 1e-9);
    assert_near(effect_at(study, 2)->permanent[SW_MIN], -1.1 * 12.25 * 12.5 * 12 / 1000, 1e-9);
}

/* A cantilever of 4 m carries a 6 m span on a hinge; the far end rests on a spring. */
static void test_hinge_and_spring(void)
{
    g_autoptr(SwStudy) study = study_of(
        GIVEN "<bridge id='b' kind='steel'><grillage><node id='a' x='0' y='0' support='clamped'/>"
              "<node id='h' x='4' y='0'/><node id='e' x='10' y='0' spring='500'/>"
              "<member from='a' to='h' section='g' girder='1'/>"
              "<member from='e' to='h' section='g' girder='1' hinge='to'/></grillage></bridge>");
    assert_near(ordinate(study, SW_EFFECT_MOMENT, 1, 0, 5.5, 0), -3, 1e-8);
    assert_near(ordinate(study, SW_EFFECT_REACTION, 1, 10, 5.5, 0), 0.25, 1e-8);
    assert_near(ordinate(study, SW_EFFECT_DEFLECTION, 1, 10, 5.5, 0), 0.25 / 500, 1e-8);
}

static void test_surface_files(void)
{
    static const char *const same[] = {
        "x,-1,1\n0,0,0.5\n4,2.5,3\n",
        "Moment, girder 2\n\n;-1;1\n0;0;0,5\n4;2,5;3\nend of table\n",
        "1\t-1\n4\t3\t2.5\n0\t0.5\t0\n",
        "X Y Z\n4 1 3\n0 -1 0\n4 -1 2.5\n0 1 0.5\n",
    };
    static const char *const bad[][2] = {
        {"x,-1,1\n0,0,0.5\n4,nan,3\n", "line 3, column 2"},
        {"x,-1,1\n0,0,0.5\n4,3\n", "line 3 has 2 values"},
        {"x,0,0\n0,0,0.5\n4,1,3\n", "repeated"},
        {"4 1 3\n0 -1 0\n0 1 0.5\n", "no value at x = 4"},
        {"nothing here\n", "no table"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(same); i++) {
        g_autoptr(SwSurface) surface = sw_surface_widen(sw_surface_parse(same[i], NULL), -3, 1);
        assert_near(sw_surface_at(surface, 1, 0), 0.875, 1e-12);
        g_assert_cmpfloat(sw_surface_at(surface, 1, -1.01), ==, 0);
    }
    for (guint i = 0; i < G_N_ELEMENTS(bad); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(sw_surface_parse(bad[i][0], &error));
        assert_contains(error->message, bad[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/deck/simple-beam", test_simple_beam);
    g_test_add_func("/deck/continuous-and-stepped", test_continuous_and_stepped_beams);
    g_test_add_func("/deck/equilibrium", test_equilibrium);
    g_test_add_func("/deck/static-moment", test_girders_share_the_static_moment);
    g_test_add_func("/deck/reciprocity", test_reciprocity);
    g_test_add_func("/deck/layouts", test_layouts);
    g_test_add_func("/deck/table", test_table_is_fine_enough);
    g_test_add_func("/deck/own-weight", test_own_weight_and_stress);
    g_test_add_func("/deck/hinge-and-spring", test_hinge_and_spring);
    g_test_add_func("/deck/surface-files", test_surface_files);
    return g_test_run();
}
