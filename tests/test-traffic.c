#include "brute-force.h"
#include "support.h"
#include "traffic/search.h"

#define ROAD(kind, spans)                                                                          \
    "<vehicle id='v' track='2.2' width='3'><axle x='0' load='60'/><axle x='3.15' load='150'/>"     \
    "<axle x='4.5' load='110'/></vehicle><bridge id='b' kind='" kind "'>"                          \
    "<deck spans='" spans "' from='-6' to='6'/>"                                                   \
    "<roadway from='-5.5' to='5.35' carriageway='-4.75 4.6' lanes='3'/>"                           \
    "<traffic id='a' load='AK' class='11'/><traffic id='n' load='нк'/>"                          \
    "<traffic id='e' load='эн3'/><traffic id='t' load='v'/></bridge>"

enum { AK, NK, EN3, VEHICLE, LOADS };

/* Every line is on the brute force's grid, and so is the stagger of the wheels: 0.95, 1.35 and
 * 1.1 m times a shear of 0 or ±1. So the twin can reach the true optimum. */
static SwSurface *random_surface(GRand *random)
{
    SwSurface *surface =
        sw_surface_new(g_rand_int_range(random, 3, 14), g_rand_int_range(random, 2, 8));
    surface->shear = g_rand_int_range(random, 0, 3) ? 0 : g_rand_boolean(random) ? 1 : -1;
    for (int i = 1; i < surface->n_columns; i++) {
        gboolean jump = i > 1 && i + 1 < surface->n_columns &&
                        surface->u[i - 1] > surface->u[i - 2] &&
                        g_rand_int_range(random, 0, 4) == 0;
        /* Steps of 0.3 m often set two axles on jumps at once. */
        surface->u[i] = surface->u[i - 1] + (jump ? 0 : 0.3 * g_rand_int_range(random, 1, 22));
    }
    for (int row = 0; row < surface->n_rows; row++) {
        int steps = 240 * row / (surface->n_rows - 1);
        gboolean inner = row > 0 && row + 1 < surface->n_rows;
        surface->y[row] =
            -6 + BRUTE_STEP * (steps + (inner ? g_rand_int_range(random, -15, 15) : 0));
    }
    for (int i = 0; i < surface->n_columns * surface->n_rows; i++)
        surface->z[i] = g_rand_double_range(random, -1, 1.3);
    return surface;
}

static void assert_lawful(const SwPlacement *placement)
{
    const SwLoad *load = placement->load;
    SwLaneRange range = load->ranges[placement->case_number - 1];
    int full = 0;
    g_assert_cmpint(placement->lanes->len, <=, range.lanes);
    for (guint i = 0; i < placement->lanes->len; i++) {
        const SwLane *lane = SW_LANE(placement, i);
        const SwAxleLoad *axles = (const SwAxleLoad *)(void *)lane->axles->data;
        g_assert_true(lane->y > range.from - 1e-6 && lane->y < range.to + 1e-6);
        g_assert_true(i == 0 || lane->y - SW_LANE(placement, i - 1)->y > 3 - 1e-6);
        g_assert_true(load->gap > 0 || lane->axles->len <= load->axles->len);
        for (guint k = load->axles->len; k < lane->axles->len; k += load->axles->len)
            g_assert_cmpfloat(axles[k].x - axles[k - 1].x, >, 12 - 1e-6);
        full += lane->line_share == 1;
    }
    g_assert_cmpint(full, ==, placement->lanes->len > 0);
}

static void assert_matches_twin(const Twin *twin, const SwSurface *surface,
                                const SwPlacement *placement, int sign)
{
    double stepped = twin_worst(twin, placement, sign), found = SW_SIGN(sign) * placement->value;
    gboolean spread = placement->load->line_load > 0;
    assert_lawful(placement);
    g_assert_cmpfloat(found, >=, stepped * (1 - 1e-6) - 1e-5);
    g_assert_cmpfloat(found, <=, stepped * (1 + 1e-6) + (spread ? 0.5 : 1e-5));
    g_assert_cmpfloat_with_epsilon(sum_again(surface, placement), placement->value,
                                   spread ? 0.15 : 1e-7);
}

static void test_against_brute_force(gconstpointer index)
{
    g_autoptr(SwStudy) study = study_of(ROAD("steel", "30 30"));
    g_autoptr(GRand) random = g_rand_new_with_seed(6 + GPOINTER_TO_INT(index));
    const SwLoad *load = SW_LOAD(first_bridge(study)->actions, GPOINTER_TO_INT(index));
    for (int trial = 0; trial < (g_test_thorough() ? 1000 : 40); trial++) {
        g_autoptr(SwSurface) surface = random_surface(random);
        g_autoptr(SwKinks) kinks = sw_kinks_new(surface);
        SwWorst worst[SW_SIGNS];
        Twin twin;
        twin_step(&twin, surface, load);
        sw_search(kinks, load, worst);
        for (int sign = 0; sign < SW_SIGNS; sign++) {
            for (int i = 0; i < SW_CASES && worst[sign].design[i]; i++) {
                assert_matches_twin(&twin, surface, worst[sign].characteristic[i], sign);
                assert_matches_twin(&twin, surface, worst[sign].design[i], sign);
            }
            sw_worst_clear(&worst[sign]);
        }
    }
}

/* The same line right across the deck. */
static SwPlacement *worst_on_line(const SwStudy *study, int load, const double (*points)[2], int n)
{
    g_autoptr(SwSurface) surface = sw_surface_new(n, 2);
    surface->y[0] = -6;
    surface->y[1] = 6;
    for (int i = 0; i < n; i++) {
        surface->u[i] = points[i][0];
        surface->z[i] = surface->z[n + i] = points[i][1];
    }
    g_autoptr(SwKinks) kinks = sw_kinks_new(surface);
    SwWorst worst[SW_SIGNS];
    sw_search(kinks, SW_LOAD(first_bridge(study)->actions, load), worst);
    SwPlacement *placement = sw_placement_copy(sw_worse_case(worst[SW_MAX].design));
    sw_worst_clear(&worst[SW_MAX]);
    sw_worst_clear(&worst[SW_MIN]);
    return placement;
}

static void test_factors_on_a_simple_span(void)
{
    static const double midspan[][2] = {{0, 0}, {9, 4.5}, {18, 0}};
    static const double shear[][2] = {{0, 0}, {12, -2.0 / 3}, {12, 1.0 / 3}, {18, 0}};
    g_autoptr(SwStudy) study = study_of(ROAD("concrete", "18"));
    g_autoptr(SwPlacement) ak = worst_on_line(study, AK, midspan, 3);
    g_autoptr(SwPlacement) nk = worst_on_line(study, NK, midspan, 3);
    g_autoptr(SwPlacement) en3 = worst_on_line(study, EN3, midspan, 3);
    g_autoptr(SwPlacement) partial = worst_on_line(study, AK, shear, 4);
    assert_near(ak->value, 1.2 * (1.32 * 3 * 110 * 8.25 + 1.2 * 2.2 * 11 * 40.5), 1e-8);
    assert_near(nk->value, 1.1 * 252 * (4.5 + 2 * 3.9 + 3.3), 1e-8);
    assert_near(en3->value, 1.2 * 1.32 * 3 * 300 / 2.6 * (0.6 * 2.5 + 4.5 + 3.8), 1e-8);
    assert_near(partial->lambda, 18, 1e-8);
    assert_near(partial->axle_factor, 1.44, 1e-8);
}

/* The short stretch is a little lower, but wins with its own load factor. */
static void test_lambda_over_several_stretches(void)
{
    static const double line[][2] = {{0, 0},  {1, 0.95}, {5, 0.95}, {6, 0},  {13, -1},
                                     {20, 0}, {35, 1},   {50, 0},   {60, -1}};
    g_autoptr(SwStudy) study = study_of(ROAD("steel", "30 30"));
    g_autoptr(SwPlacement) ak = worst_on_line(study, AK, line, G_N_ELEMENTS(line));
    g_autoptr(SwPlacement) en3 = worst_on_line(study, EN3, line, G_N_ELEMENTS(line));
    assert_near(ak->lambda, 50, 1e-8);
    assert_near(ak->axle_lambda, 6, 1e-8);
    assert_near(ak->dynamic, 1 + 15 / 87.5, 1e-8);
    assert_near(SW_LANE(en3, 0)->axle_share + SW_LANE(en3, 1)->axle_share +
                    SW_LANE(en3, 2)->axle_share,
                2.2, 1e-12);
}

static void test_a_ripple_does_not_lengthen_lambda(void)
{
    static const double line[][2] = {{0, 0},    {15, 5},       {30, 0}, {45, -1},
                                     {59.9, 0}, {59.95, 1e-3}, {60, 0}};
    g_autoptr(SwStudy) study = study_of(ROAD("steel", "30 30"));
    g_autoptr(SwPlacement) ak = worst_on_line(study, AK, line, G_N_ELEMENTS(line));
    assert_near(ak->lambda, 30, 1e-8);
}

int main(int argc, char **argv)
{
    static const char *const paths[LOADS] = {"/traffic/twin/ak", "/traffic/twin/nk",
                                             "/traffic/twin/en3", "/traffic/twin/vehicle"};
    g_test_init(&argc, &argv, NULL);
    for (int i = 0; i < LOADS; i++)
        g_test_add_data_func(paths[i], GINT_TO_POINTER(i), test_against_brute_force);
    g_test_add_func("/traffic/simple-span", test_factors_on_a_simple_span);
    g_test_add_func("/traffic/lambda", test_lambda_over_several_stretches);
    g_test_add_func("/traffic/ripple", test_a_ripple_does_not_lengthen_lambda);
    return g_test_run();
}
