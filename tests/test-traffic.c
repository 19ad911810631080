#include "brute-force.h"
#include "support.h"
#include "traffic/search.h"

#define VEHICLE_V                                                                                  \
    "<vehicle id='v' track='2.2' width='3'><axle x='0' load='60'/><axle x='3.15' load='150'/>"     \
    "<axle x='4.5' load='110'/></vehicle>"
#define ROAD(kind, spans)                                                                          \
    "<bridge id='b' kind='" kind "'><deck spans='" spans "' from='-6' to='6'/>"                    \
    "<roadway from='-5.5' to='5.35' carriageway='-4.75 4.6' lanes='3'/>"                           \
    "<traffic id='a' load='AK' class='11'/><traffic id='n' load='нк'/><traffic id='e' "          \
    "load='эн3'/></bridge>"

enum { AK, NK, EN3 };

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

static void assert_column_lawful(const SwLane *lane, const SwLoad *load)
{
    int heavy = 0;
    g_assert_true(load->gap > 0 || sw_lane_vehicles(lane) <= 1);
    for (guint k = 0; k < lane->axles->len; k++) {
        const SwAxleLoad *axle = SW_AXLE(lane->axles, k);
        gboolean first = k == 0 || axle->vehicle != axle[-1].vehicle;
        heavy += first && axle->heavy;
        if (first && k > 0)
            g_assert_cmpfloat(
                axle->x - axle[-1].x, >,
                (axle[-(lane->direction > 0)].heavy ? load->behind_heavy : load->gap) - 1e-6);
    }
    g_assert_cmpint(heavy, <=, 1);
}

static void assert_lawful(const SwPlacement *placement)
{
    const SwLoad *load = placement->load;
    SwLaneRange range = load->ranges[placement->case_number - 1];
    int full = 0;
    g_assert_cmpint(placement->lanes->len, <=, range.lanes);
    for (guint i = 0; i < placement->lanes->len; i++) {
        const SwLane *lane = SW_LANE(placement, i);
        g_assert_true(lane->y > range.from - 1e-6 && lane->y < range.to + 1e-6);
        g_assert_true(i == 0 || lane->y - lane[-1].y > load->spacing - 1e-6);
        g_assert_true(!load->one_way || lane->direction == SW_LANE(placement, 0)->direction);
        assert_column_lawful(lane, load);
        full += lane->line_share == 1;
    }
    g_assert_true(load->line_load == 0 || full <= 1);
}

/* With points the twin reaches the optimum itself. With patches it falls a little short. */
static void assert_matches_twin(const Twin twins[2], const SwLoad *load, const SwSurface *surface,
                                const SwPlacement *placement, int sign)
{
    double stepped = twin_worst(&twins[0], load, placement, sign),
           found = SW_SIGN(sign) * placement->value;
    double scale = sw_load_weight(load), slack = sw_load_is_spread(load) ? 0.02
                                                 : load->line_load > 0   ? 2e-3
                                                                         : 1e-7;
    if (load->other)
        stepped = fmax(stepped, twin_worst(&twins[1], load->other, placement, sign));
    assert_lawful(placement);
    g_assert_cmpfloat(found, >=, stepped * (1 - (sw_load_is_spread(load) ? 1e-4 : 1e-6)) - 1e-5);
    g_assert_cmpfloat(found, <=, stepped * (1 + 1e-6) + slack * scale);
    g_assert_cmpfloat_with_epsilon(sum_again(surface, placement), placement->value,
                                   (placement->patches ? 0.02 : slack / 10) * scale);
}

static void try_surface(const SwSurface *surface, const SwLoad *load)
{
    g_autoptr(SwKinks) kinks = sw_kinks_new(surface);
    SwWorst worst[SW_SIGNS];
    Twin twins[2];
    twin_step(&twins[0], surface, load);
    if (load->other)
        twin_step(&twins[1], surface, load->other);
    sw_search(kinks, load, worst);
    for (int sign = 0; sign < SW_SIGNS; sign++) {
        for (int i = 0; i < SW_CASES && worst[sign].design[i]; i++) {
            assert_matches_twin(twins, load, surface, worst[sign].characteristic[i], sign);
            assert_matches_twin(twins, load, surface, worst[sign].design[i], sign);
        }
        sw_worst_clear(&worst[sign]);
    }
}

typedef struct {
    const char *name, *traffic, *roadway;
    int trials;
} Trial;

#define NARROW "from='-5.5' to='5.35' carriageway='-4.75 4.6' lanes='3'"
#define WIDE "from='-5.75' to='5.75' carriageway='-5.5 5.5' lanes='4'"
#define PATCHES NARROW " wheels='patches' cover='0.05'"

static const Trial trials[] = {
    {"ak", "load='AK' class='11'", NARROW, 8},
    {"nk", "load='нк'", NARROW, 8},
    {"en3", "load='эн3'", NARROW, 8},
    {"vehicle", "load='v'", NARROW, 5},
    {"trailer", "load='trailer'", NARROW, 5},
    {"column", "load='column'", NARROW, 3},
    {"gost-ak", "load='AK' norm='gost-32960'", WIDE, 3},
    {"gost-nk", "load='NK' norm='gost-32960'", NARROW, 3},
    {"sp35", "load='AK' norm='sp35'", NARROW, 2},
    {"a11", "load='A11' norm='snip-84'", WIDE, 3},
    {"n-30", "load='Н-30'", WIDE, 3},
    {"n-18", "load='N-18' norm='n106-53'", WIDE, 3},
    {"n-13", "load='N-13' norm='gushosdor-1938'", WIDE, 5},
    {"n-10", "load='N-10' norm='gushosdor-1943'", WIDE, 3},
    {"nk-80", "load='NK-80' norm='sn200-62'", NARROW, 2},
    {"ng-60", "load='NG-60' norm='sn200-62'", NARROW, 3},
    {"t-25", "load='T-25' norm='gushosdor-1938'", NARROW, 2},
    {"lm1", "load='LM1'", WIDE, 3},
    {"ak-patches", "load='AK'", PATCHES, 2},
    {"en3-patches", "load='EN3'", PATCHES, 2},
    {"n-10-patches", "load='N-10'", PATCHES, 2},
};

static void test_against_brute_force(gconstpointer data)
{
    const Trial *trial = data;
    g_autoptr(SwStudy) study =
        study_of(VEHICLE_V "<vehicle id='trailer' track='2' width='3'><axle x='0' load='60'/><axle "
                           "x='3' load='150' wheels='-1.4 -0.3 0.7'/></vehicle>"
                           "<vehicle id='column' track='2' width='2.5' gap='5'><axle x='0' "
                           "load='60'/><axle x='3' load='90'/></vehicle>"
                           "<bridge id='b' kind='steel'><deck spans='30 30' from='-6' "
                           "to='6'/><roadway %s/><traffic id='t' %s/></bridge>",
                 trial->roadway, trial->traffic);
    g_autoptr(GRand) random = g_rand_new_with_seed(6 + trial - trials);
    for (int i = 0; i < trial->trials * (g_test_thorough() ? 50 : 1); i++) {
        g_autoptr(SwSurface) surface = random_surface(random);
        try_surface(surface, SW_LOAD(first_bridge(study)->actions, 0));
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

/* The design effect at the middle of 18 m of concrete, with the road right across the line. */
static void test_factors_of_each_norm(void)
{
    static const double midspan[][2] = {{0, 0}, {9, 4.5}, {18, 0}};
    const double n13 = 9.81 * (12.35 * 4.5 + 4.55 * 2.5 + 3.9 * 2.5 + 9.1 * 0.5),
                 n10 = 9.81 * (9.5 * 4.5 + 3.5 * 2.5 + 3 * 2.5 + 7 * 0.5);
    const struct {
        const char *traffic;
        double effect;
    } cases[] = {
        {"load='AK' norm='gost-32960'", 1.9 * (1.5 * 1.3 * 140 * 8.25 + 1.25 * 14 * 40.5)},
        {"load='AK' norm='sp35'", 2.2 * (1.5 * 1.3 * 140 * 8.25 + 1.25 * 14 * 40.5)},
        {"load='NK' norm='gost-32960'", 1.1 * 252 * 15.6},
        {"load='A8' norm='snip-84'",
         1.2025 * 8 * (2 * 1.32 * 9.81 * 8.25 + 1.6 * 1.2 * 0.98 * 40.5)},
        {"load='NK-80' norm='snip-84'", 1.1 * 196.2 * 15.6},
        {"load='N-30'", 1.4 * 1.2025 * 3 * 9.81 * (12 * 8.2 + 6 * 1.5)},
        {"load='N-13' norm='gushosdor-1938'", 1.1 * 4 * n13},
        {"load='N-13' norm='gushosdor-1948'", 1.2025 * 4 * 0.75 * n13},
        {"load='N-10' norm='gushosdor-1943'", 1.27 * 4 * 0.75 * n10},
        {"load='NG-30' norm='n106-53'", 294.3 * 4},
        {"load='T-60' norm='gushosdor-1938'", 588.6 * (4.5 - 6.5 / 8)},
        {"load='LM1'", 1.35 * (600 * 8.4 + (2.5 * 11.5 + 6.5 * 3) * 40.5)},
        {"load='NK' load-factor='2' dynamic-factor='1.5'", 3 * 252 * 15.6},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(SwStudy) study = study_of(
            "<bridge id='b' kind='concrete'><deck spans='18' from='-6' to='6'/><roadway " WIDE
            "/><traffic id='t' %s/></bridge>",
            cases[i].traffic);
        g_autoptr(SwPlacement) worst = worst_on_line(study, 0, midspan, 3);
        assert_near(worst->value, cases[i].effect, 1e-7);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(trials); i++) {
        g_autofree char *path = g_strconcat("/traffic/twin/", trials[i].name, NULL);
        g_test_add_data_func(path, &trials[i], test_against_brute_force);
    }
    g_test_add_func("/traffic/norms", test_factors_of_each_norm);
    g_test_add_func("/traffic/simple-span", test_factors_on_a_simple_span);
    g_test_add_func("/traffic/lambda", test_lambda_over_several_stretches);
    g_test_add_func("/traffic/ripple", test_a_ripple_does_not_lengthen_lambda);
    return g_test_run();
}
