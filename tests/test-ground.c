#include "base/numeric.h"
#include "ground/embankment.h"
#include "support.h"

#define PAVEMENT                                                                                   \
    "<layer thickness='0.23' weight='23'/><layer thickness='0.69' weight='18'/><layer "            \
    "thickness='0.18' weight='25'/>"
/* So wide that the soil under its axis is compressed as in an oedometer, by 20 + 4 kPa. */
#define WIDE                                                                                       \
    "<embankment id='e' height='5' top-width='200' slope='0' traffic='0' ground-water='100' "
#define SLAB "<layer thickness='1' weight='20'/>"

static double step_of(const SwStudy *study, const char *key, const char *symbol)
{
    const SwCheck *check = sw_worksheet_find(first_worksheet(study), key)->check;
    for (guint i = 0; i < check->steps->len; i++)
        if (g_str_equal(sw_check_step(check, i)->symbol, symbol))
            return sw_check_step(check, i)->value;
    return NAN;
}

/* Every figure of ODM 218.2.103-2020, appendix A, which rounds as it goes. */
static void test_appendix_a(void)
{
    static const struct {
        const char *key, *symbol;
        double value;
    } figures[] = {
        {"flotation.surcharge", "B", 49},
        {"flotation.surcharge", "Q", 465.35},
        {"blocks.patch_width", "P", 74.8},
        {"blocks.patch_width", "S", 2.58},
        {"blocks.patch_width", "A′", 2.22},
        {"blocks.patch_width", "A", 1.93},
        {"blocks.patch_width", "B", 1.33},
        {"blocks.top.required", "B", 2.63},
        {"blocks.top.required", "σ_z", 29.4},
        {"blocks.top.required", "σ_p", 22.21},
        {"blocks.top.required", "σ", 51.61},
        {"blocks.top.required", "σ_e", 61.93},
        {"blocks.depths.a.required", "σ_z", 13.4},
        {"blocks.depths.a.required", "σ_b", 22.96 - 22.21},
        {"blocks.depths.a.required", "σ", 36.36},
        {"blocks.depths.a.required", "σ_e", 43.63},
        {"blocks.depths.b.required", "σ_z", 10.96},
        {"blocks.depths.b.required", "σ_b", 23.21 - 22.21},
        {"blocks.depths.b.required", "σ", 34.17},
        {"blocks.depths.b.required", "σ_e", 41},
    };
    g_autoptr(SwStudy) study =
        study_of("<embankment id='e' height='6' top-width='28' slope='1.75' water='1' "
                 "eps-weight='0.2'>" PAVEMENT "<wheel class='11.5' stress='29'/><depth id='a' "
                 "z='0.75'/><depth id='b' z='1'/></embankment>");
    const GArray *courses = ((const SwEmbankmentResult *)first_worksheet(study))->courses;
    for (guint i = 0; i < G_N_ELEMENTS(figures); i++)
        assert_near(step_of(study, figures[i].key, figures[i].symbol), figures[i].value, 0.004);
    assert_near(step_of(study, "blocks.patch_width", "P") / 1.3, 57.5, 1e-12);
    assert_near(step_of(study, "blocks.top.required", "A") *
                    step_of(study, "blocks.top.required", "B"),
                5.08, 0.003);
    for (guint i = 0; i < courses->len; i++)
        g_assert_cmpfloat(g_array_index(courses, SwCourse, i).limit, ==, i < 2 ? 70 : 50);
    /* At 1 m all eight wheels of two tandems overlap. */
    assert_near(found(study, "blocks.depths.b.required_merged"),
                1.2 * (8 * 74.75 / ((1.3324 + 5.1 + 1) * (1.9346 + 1.5 + 1)) + 23.21), 1e-4);
    assert_near(found(study, "blocks.volume"), 4.9 * (49 + 28 + 3.5 * 1.1) / 2, 1e-9);
    assert_worksheet_adds_up(first_worksheet(study));
}

static void test_strip_stresses(void)
{
    g_autoptr(GArray) even = sw_strip_loads_new();
    g_autoptr(GArray) rising = sw_strip_loads_new();
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    sw_strip_loads_add(even, (SwStripLoad){-3, 3, 1, 1});
    sw_strip_loads_add(rising, (SwStripLoad){-1, 4, 2, 7});
    for (int trial = 0; trial < 30; trial++) {
        double x = g_rand_double_range(random, -6, 8), z = g_rand_double_range(random, 0.3, 9),
               angle = 2 * atan(3 / z), sums[3] = {0};
        assert_near(sw_ground_stress(even, 0, z).vertical, (angle + sin(angle)) / G_PI, 1e-12);
        assert_near(sw_ground_stress(even, 0, z).level, (angle - sin(angle)) / G_PI, 1e-10);
        for (int i = 0; i < 5000; i++) { /* Flamant's line loads */
            double at = -1 + (i + 0.5) / 1000, t = x - at,
                   radial = 2 * (at + 3) / 1000 * z / (G_PI * pow(t * t + z * z, 2));
            sums[0] += radial * z * z;
            sums[1] += radial * t * t;
            sums[2] += radial * t * z;
        }
        SwGroundStress stress = sw_ground_stress(rising, x, z);
        g_assert_cmpfloat(fabs(stress.vertical - sums[0]) + fabs(stress.level - sums[1]) +
                              fabs(stress.shear - sums[2]),
                          <, 1e-5);
    }
    for (int tenths = 1; tenths < 30; tenths += 7)
        assert_near(sw_ground_shearing(even, tenths / 10.0, 0), 1 / G_PI, 1e-4);
}

/* With the sunk fill, S = p·h/(E − γ·h). Puzyrevsky's load starts the first plastic point. */
static void test_settlement_and_safe_load(void)
{
    g_autoptr(SwStudy) study = study_of(
        WIDE
        "settlement-limit='0.01'>" SLAB
        "<soil bottom='-4' weight='16' cohesion='12' friction='20' modulus='1000'/></embankment>");
    g_autoptr(SwStudy) curved =
        study_of(WIDE ">" SLAB "<soil bottom='-4' weight='16' cohesion='12' friction='0' "
                      "curve='10,10 50,30'/></embankment>");
    double phi = SW_RADIANS(20), cut = found(study, "replacement");
    assert_near(found(study, "settlement"), 24 * 4 / (1000 - 18 * 4.0), 1e-4);
    assert_near(found(curved, "settlement"), 4 * 0.017 / (1 - 4 * 18 * 0.0005), 1e-4);
    assert_near(found(curved, "safe_load"), G_PI * 12 / 24, 1e-3);
    assert_near(found(study, "safe_load"),
                G_PI * 12 / tan(phi) / (1 / tan(phi) + phi - G_PI / 2) / 24, 0.01);
    g_autoptr(SwStudy) dug = study_of(
        WIDE
        "cut='%g'>" SLAB
        "<soil bottom='-4' weight='16' cohesion='12' friction='20' modulus='1000'/></embankment>",
        cut);
    g_assert_cmpfloat(found(dug, "settlement"), <=, 0.01);
    g_assert_cmpfloat(found(dug, "settlement"), >, 0.009);
    assert_worksheet_adds_up(first_worksheet(study));
}

static void test_consolidation(void)
{
    g_autoptr(SwStudy) study = study_of(WIDE "drained-below='yes' paving='72'>" SLAB
                                             "<soil bottom='-4' weight='16' cohesion='40' "
                                             "friction='0' modulus='500' cv='4'/></embankment>");
    assert_near(sw_time_factor(0.5), 0.197, 2e-3);
    assert_near(sw_time_factor(0.9), 0.848, 2e-4);
    assert_near(sw_consolidation_degree(0.03), 2 * sqrt(0.03 / G_PI), 1e-9);
    assert_near(sw_time_factor_at_rate(0.1), 4 / (G_PI * G_PI) * log(20), 1e-9);
    assert_near(found(study, "consolidation.days"), 0.848 * 365.25, 2e-4);
    assert_near(found(study, "consolidation.surcharge"), 24 * (0.9 / 0.5 - 1), 3e-3);
    g_assert_false(
        sw_finding_holds(sw_worksheet_find(first_worksheet(study), "consolidation.days")));
}

static void test_published_slopes(void)
{
    g_autoptr(SwStudy) acads =
        study_of("<slope id='s' ground='20,25 30,25 50,35 70,35'><soil bottom='20' weight='20' "
                 "cohesion='3' friction='19.6'/></slope>");
    g_autoptr(SwStudy) mirrored =
        study_of("<slope id='s' ground='0,35 20,35 40,25 50,25' water='99'><soil bottom='20' "
                 "weight='29.81' cohesion='3' friction='19.6'/></slope>");
    g_autoptr(SwStudy) cliff =
        study_of("<slope id='s' ground='0,0 10,0 10,5 30,5'><soil bottom='-9' weight='20' "
                 "cohesion='30' friction='0'/></slope>");
    g_autoptr(SwStudy) strip =
        study_of("<slope id='s' ground='-10,0 20,0'><soil bottom='-9' weight='20' cohesion='10' "
                 "friction='0'/><surcharge from='-10' to='5' pressure='40'/></slope>");
    g_autoptr(SwStudy) half =
        study_of("<slope id='s' ground='-10,0 10,0'><soil bottom='-9' weight='20' cohesion='10' "
                 "friction='0'/><surcharge from='0' to='9' pressure='40'/><circle x='0' z='3' "
                 "radius='5'/></slope>");
    g_autoptr(SwStudy) missed =
        study_of("<slope id='s' ground='-10,0 10,0'><soil bottom='-9' weight='20' cohesion='10' "
                 "friction='0'/><circle x='0' z='8' radius='5'/></slope>");
    assert_near(found(acads, "bishop"), 0.986, 0.003); /* ACADS 1(a) */
    assert_near(found(mirrored, "bishop"), found(acads, "bishop"), 0.002);
    assert_near(found(cliff, "bishop"), 3.83 * 30 / 100, 0.01); /* Taylor */
    assert_near(found(strip, "bishop"), 5.52 * 10 / 40, 0.01);  /* Fellenius */
    assert_near(found(half, "bishop"), 10 * 25 * 2 * acos(0.6) / (40 * 8), 0.002);
    g_assert_true(isnan(found(missed, "bishop")));
}

static void test_search_against_a_grid(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(9);
    for (int trial = 0; trial < 6; trial++) {
        double height = g_rand_double_range(random, 3, 9),
               weak = g_rand_double_range(random, -4, -1);
        g_autoptr(SwStudy) study = study_of(
            "<slope id='s' ground='0,0 15,0 %g,%g 55,%g' water='0'><soil bottom='%g' weight='19' "
            "cohesion='%g' friction='25'/><soil bottom='%g' weight='17' cohesion='%g' "
            "friction='4'/><soil bottom='-12' weight='20' cohesion='40' friction='25'/></slope>",
            15 + 1.5 * height, height, height, weak, g_rand_double_range(random, 5, 25), weak - 1,
            g_rand_double_range(random, 8, 25));
        const SwStability *own = &((const SwSlopeResult *)first_worksheet(study))->stability;
        double stepped = INFINITY;
        for (int x = 10; x < 30; x++)
            for (int z = 3; z < 24; z++)
                for (int low = -24; low < 4; low++)
                    stepped = fmin(stepped,
                                   sw_slip_on(&own->model, (SwPoint){x, z}, z - low / 4.0).factor);
        g_assert_cmpfloat(own->slip.factor, <=, stepped * 1.003);
        g_assert_cmpfloat(own->slip.factor, >=, stepped * 0.9);
    }
}

/* Replacing a soil that is just like the blocks changes nothing, and a heavier one helps. */
static void test_stability_with_a_cut(void)
{
    const char *fill = "<embankment id='e' height='3' top-width='12' slope='1.5' "
                       "ground-water='9' cut='%d'>" SLAB
                       "<soil bottom='-2' weight='%d' cohesion='%d' friction='0'/>"
                       "<soil bottom='-8' weight='17' cohesion='9' friction='0'/></embankment>";
    g_autoptr(SwStudy) like = study_of(fill, 0, 1, 36);
    g_autoptr(SwStudy) like_dug = study_of(fill, 2, 1, 36);
    g_autoptr(SwStudy) heavy = study_of(fill, 0, 17, 15);
    g_autoptr(SwStudy) heavy_dug = study_of(fill, 2, 17, 15);
    for (int i = 0; i < 2; i++) {
        const char *key = i ? "stability.blocks" : "stability.ground";
        assert_near(found(like_dug, key), found(like, key), 5e-3);
        g_assert_cmpfloat(found(heavy_dug, key), >, found(heavy, key));
    }
}

static void test_vertical_sides(void)
{
    g_autoptr(SwStudy) study = study_of("<embankment id='e' height='5' top-width='10' slope='0' "
                                        "water='3' wind='III' seismic='0.2' facing='1'>" SLAB
                                        "<foam z='1' thickness='0.5' weight='6.2'/></embankment>");
    double weight = 200 + 8 + 30 + 10, thrust = 9.81 * 4.5, uplift = 9.81 * 15;
    assert_near(found(study, "flotation.pavement"), (1.1 * 9.81 * 3 - 0.2 * 5) / 19.8, 1e-12);
    assert_near(sw_worksheet_find(first_worksheet(study), "flotation.surcharge")->limit,
                weight - 10, 1e-9);
    assert_near(found(study, "sliding.water.ground"), (weight - uplift) * 0.5 / thrust, 1e-9);
    assert_near(found(study, "sliding.water.overturning"), weight * 5 / (thrust + uplift * 20 / 3),
                1e-9);
    assert_near(found(study, "sliding.wind.ground"), weight * 0.5 / (1.4 * 0.38 * 0.75 * 1.4 * 5),
                1e-9);
    assert_near(found(study, "sliding.earthquake.overturning"),
                weight * 5 / (0.2 * (200 * 4.5 + 8 * 2 + 30 * 1.25 + 10 * 2.5)), 1e-4);
    assert_contains(notes_of(study), "holds only to 0.5");
    assert_contains(first_fault("<embankment id='e' height='5' top-width='10' slope='0'><soil "
                                "bottom='4' weight='16' cohesion='1' friction='0'/></embankment>"),
                    "a level under 0");
}

/* Dry sand slides on its face at tan φ / tan β, however thin it is. */
static void test_a_thin_layer_of_sand(void)
{
    g_autoptr(SwStudy) study =
        study_of("<slope id='s' ground='0,0 30,0 60,20 100,20'>"
                 "<soil bottom='11' weight='19' cohesion='60' friction='25'/><soil bottom='10' "
                 "weight='18' cohesion='0' friction='28'/>"
                 "<soil bottom='-20' weight='19' cohesion='60' friction='25'/></slope>");
    assert_near(((const SwSlopeResult *)first_worksheet(study))->stability.slip.factor,
                tan(28 * G_PI / 180) * 1.5, 5e-3);
}

static void test_a_narrow_fill_hems_in_the_wheel(void)
{
    g_autoptr(SwStudy) study =
        study_of("<embankment id='e' height='6' top-width='3' slope='0'>" SLAB
                 "<wheel stress='29'/><depth id='d' z='4'/></embankment>");
    const char *key = "blocks.depths.d.required";
    assert_near(step_of(study, key, "σ_z"),
                step_of(study, key, "P") / (3 * (step_of(study, key, "A") + 4)), 1e-12);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/ground/appendix-a", test_appendix_a);
    g_test_add_func("/ground/stresses", test_strip_stresses);
    g_test_add_func("/ground/settlement", test_settlement_and_safe_load);
    g_test_add_func("/ground/consolidation", test_consolidation);
    g_test_add_func("/ground/slopes", test_published_slopes);
    g_test_add_func("/ground/search", test_search_against_a_grid);
    g_test_add_func("/ground/cut", test_stability_with_a_cut);
    g_test_add_func("/ground/vertical-sides", test_vertical_sides);
    g_test_add_func("/ground/outcrop", test_a_thin_layer_of_sand);
    g_test_add_func("/ground/narrow", test_a_narrow_fill_hems_in_the_wheel);
    return g_test_run();
}
