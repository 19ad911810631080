#include "section/torsion.h"
#include "support.h"

static double torsion_of(const char *parts)
{
    g_autoptr(SwStudy) study = study_of(MATERIALS "<section id='a'>%s</section>", parts);
    return first_section(study)->properties.j;
}

static char *circle_points(double radius, double stretch)
{
    enum { N = 180 };
    GString *points = g_string_new(NULL);
    for (int i = 0; i < N; i++)
        g_string_append_printf(points, "%.12f,%.12f ", stretch * radius * cos(2 * G_PI * i / N),
                               radius * sin(2 * G_PI * i / N));
    return g_string_free(points, FALSE);
}

static void test_torsion_of_solids(void)
{
    g_autofree char *points = circle_points(0.5, 2);
    g_autofree char *ellipse = g_strdup_printf("<polygon material='s' points='%s'/>", points);
    assert_near(torsion_of("<rect material='s' width='1' height='1' y='7' z='3'/>"), 0.140577,
                0.003);
    assert_near(sw_rectangle_torsion(1, 2), 0.228682 * 2, 1e-5);
    assert_near(torsion_of("<polygon material='c' points='0,0 1,0 0.5,0.8660254'/>"), sqrt(3) / 80,
                0.003);
    assert_near(torsion_of(ellipse), G_PI * 0.125 / 1.25, 0.004);
}

static void test_torsion_of_thin_walls(void)
{
    assert_near(torsion_of("<rect material='s' width='0.01' height='3' y='0' z='0'/>"),
                sw_rectangle_torsion(0.01, 3), 0.003);
    /* Bredt's formula, for one cell and for two unequal cells with walls of 4 mm. */
    assert_near(torsion_of("<polygon material='s' points='0,0 2.004,0 2.004,1.004 0,1.004'>"
                           "<hole points='.004,.004 2,.004 2,1 .004,1'/></polygon>"),
                4 * 4 * 0.004 / 6, 0.006);
    assert_near(torsion_of("<polygon material='s' points='0,0 3.004,0 3.004,1.004 0,1.004'>"
                           "<hole points='.004,.004 1,.004 1,1 .004,1'/>"
                           "<hole points='1.004,.004 3,.004 3,1 1.004,1'/></polygon>"),
                104.0 / 23 * 0.004, 0.006);
}

static void test_torsion_of_a_cell_closed_by_separate_plates(void)
{
    assert_near(torsion_of("<rect material='s' width='1.005' height='0.005' y='0' z='0'/>"
                           "<rect material='s' width='1.005' height='0.005' y='0' z='1'/>"
                           "<rect material='s' width='0.005' height='0.995' y='-0.5' z='0.005'/>"
                           "<rect material='s' width='0.005' height='0.995' y='0.5' z='0.005'/>"),
                0.005, 0.006);
    /* Parts that meet at a corner pass no shear flow. */
    assert_near(torsion_of("<rect material='s' width='1' height='1' y='0' z='0'/>"
                           "<rect material='s' width='1' height='1' y='1' z='1'/>"),
                2 * 0.140577, 0.003);
}

static void test_torsion_of_a_filled_tube(void)
{
    g_autofree char *outer = circle_points(0.5, 1);
    g_autofree char *inner = circle_points(0.45, 1);
    g_autofree char *parts =
        g_strdup_printf("<polygon material='s' points='%s'><hole points='%s'/></polygon>"
                        "<polygon material='c' points='%s'/>",
                        outer, inner, inner);
    double core = G_PI * pow(0.45, 4) / 2, tube = G_PI * pow(0.5, 4) / 2 - core;
    assert_near(torsion_of(parts), tube + core * 13800 / 78000, 0.004);
}

static void test_transformed_properties(void)
{
    g_autoptr(SwStudy) study =
        study_of(MATERIALS "<section id='a' unit='mm'>"
                           "<rect material='s' width='20' height='1000' y='0' z='0'/>"
                           "<rect material='c' width='2000' height='200' y='100' z='1000'/>"
                           "<bar material='r' area='500' count='2' spacing='400' y='100' z='1100'/>"
                           "</section>");
    SwProperties got = first_section(study)->properties;
    double slab = 0.4 * 34500 / 206000, bars = 0.001 * 200000 / 206000, area = 0.02 + slab + bars;
    double z = (0.02 * 0.5 + (slab + bars) * 1.1) / area;
    assert_near(got.area, area, 1e-12);
    assert_near(got.centroid.y, 0.1 * (slab + bars) / area, 1e-12);
    assert_near(got.centroid.z, z, 1e-12);
    assert_near(got.i_y,
                0.02 / 12 + 0.02 * pow(z - 0.5, 2) + slab * 0.04 / 12 +
                    (slab + bars) * pow(1.1 - z, 2),
                1e-10);
    assert_near(got.weight, 0.02 * 76.98 + 0.4 * 24.5, 1e-12);
}

static void test_steel_rectangle(void)
{
    g_autoptr(SwStudy) study = study_of(
        MATERIALS
        "<section id='a'><rect material='s' width='0.02' height='0.6' y='3' z='1'/></section>");
    const SwZone *zone = SW_ZONE(first_section(study), 0);
    double yield = 295.0 / 206000, core = yield / (yield + 0.006);
    double plastic = 295000 * 0.02 * 0.36 / 4;
    assert_near(zone->moment[SW_SAGGING].value, plastic * (1 - core * core / 3), 1e-9);
    assert_near(zone->moment[SW_HOGGING].value, plastic * (1 - core * core / 3), 1e-9);
    assert_near(zone->shear[SW_SAGGING].value, 0.58 * 295000 * 0.012 / 1.5, 1e-6);
    assert_check_adds_up(zone->moment[SW_HOGGING].check);
    assert_check_adds_up(zone->shear[SW_SAGGING].check);
}

#define BEAM                                                                                       \
    "<rect material='c' width='0.3' height='0.65' y='0' z='0'/>"                                   \
    "<bar material='r' area='0.001' count='2' spacing='0.2' y='0' z='0.05'/>"

/* The parabola–rectangle block is 17/21 full, with its centre 99/238 of its depth from the face. */
static void test_reinforced_rectangle(void)
{
    g_autoptr(SwStudy) study = study_of(MATERIALS "<section id='a'>" BEAM "</section>");
    double depth = 700 / (17.0 / 21 * 17500 * 0.3);
    assert_near(SW_ZONE(first_section(study), 0)->moment[SW_SAGGING].value,
                700 * (0.6 - 99.0 / 238 * depth), 1e-8);
}

static void test_concrete_shear_by_zone(void)
{
    g_autoptr(SwStudy) study =
        study_of(MATERIALS "<section id='a'>" BEAM
                           "<stirrups material='r' area='0.0001' spacing='0.1' to='4'/>"
                           "<bent-bars material='r' area='0.001' angle='30' to='2'/></section>");
    const SwSectionResult *result = first_section(study);
    double concrete = 2 * 1150 * 0.3 * 0.36, stirrups = 0.8 * 350000 * 0.002;
    double strut = 0.3 * (1 + 5 * 200000 / 34500.0 * 0.002 / 0.3) * 0.825 * 17500 * 0.3 * 0.6;
    g_assert_cmpuint(result->zones->len, ==, 3);
    assert_near(sw_section_zone(result, 5)->shear[SW_SAGGING].value, concrete / 1.2, 1e-9);
    assert_near(sw_section_zone(result, 3)->shear[SW_SAGGING].value, 2 * sqrt(concrete * stirrups),
                1e-9);
    assert_near(sw_section_zone(result, 1)->shear[SW_SAGGING].value,
                fmin(strut, 2 * sqrt(concrete * stirrups) + 140), 1e-9);
    assert_check_adds_up(sw_section_zone(result, 1)->shear[SW_SAGGING].check);
}

/* Sums fibres under the plane that the search found. */
static SwResultant fibre_sum(const SwShape *shape, const SwStrain *strain)
{
    enum { N = 200 };
    SwResultant sum = {0};
    for (guint i = 0; i < shape->solids->len + shape->bars->len; i++) {
        gboolean bar = i >= shape->solids->len;
        const SwRod *rod = bar ? SW_ROD(shape, i - shape->solids->len) : NULL;
        const SwMaterial *material = bar ? &rod->material : &SW_SOLID(shape, i)->material;
        SwBox box = bar ? (SwBox){rod->at.y, rod->at.y, rod->at.z, rod->at.z} : sw_box_empty();
        if (!bar)
            sw_region_extend_box(SW_SOLID(shape, i)->region, &box);
        double area = bar ? rod->area : (box.right - box.left) * (box.top - box.bottom);
        for (int k = 0; k < N * N; k++) {
            int row = k / N;
            SwPoint at = {box.left + (box.right - box.left) * (k % N + 0.5) / N,
                          box.bottom + (box.top - box.bottom) * (row + 0.5) / N};
            double force =
                1000 * area / N / N *
                sw_material_stress(material, sw_plane_at(sw_strain_in(strain, material), at));
            sum = (SwResultant){sum.force + force, sum.y + force * at.y, sum.z + force * at.z};
        }
    }
    return sum;
}

static void test_oblique_capacity_balances(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int trial = 0; trial < 12; trial++) {
        double angle = g_rand_double_range(random, -180, 180),
               axial = g_rand_double_range(random, -2000, 200);
        g_autoptr(SwStudy) study = study_of(
            MATERIALS "<concrete id='d' class='B30'/><section id='a'>"
                      "<rect material='s' width='0.03' height='0.5' y='0.1' z='0'/>"
                      "<rect material='d' width='0.7' height='0.25' y='0' z='0.5'/>"
                      "<bar material='r' diameter='0.02' count='3' spacing='0.2' y='0' z='0.7'/>"
                      "</section><capacity id='m' section='a' angle='%.9f' axial='%.9f'/>",
            angle, axial);
        const SwCapacityResult *result = study->capacities->pdata[0];
        SwResultant sum = fibre_sum(result->shape, &result->resistance.strain);
        SwPoint centre = first_section(study)->properties.centroid;
        double moment = result->resistance.value;
        g_assert_cmpfloat_with_epsilon(sum.force, axial, 1.5);
        g_assert_cmpfloat_with_epsilon(sum.force * centre.z - sum.z,
                                       moment * cos(angle * G_PI / 180), 0.5);
        g_assert_cmpfloat_with_epsilon(sum.force * centre.y - sum.y,
                                       moment * sin(angle * G_PI / 180), 0.5);
    }
}

/* A typed diagram that is elastic and then flat is the steel's own. */
static void test_typed_diagrams(void)
{
    g_autoptr(SwStudy) study = study_of(
        "<steel id='own' ry='300' e='200000'/><steel id='typed' points='0,0 0.0015,300 "
        "0.0075,300'/>"
        "<concrete id='c' points='0.002,20'/><rebar id='r' points='0.000001,400 0.5,400'/>"
        "<section id='a'><rect material='own' width='0.02' height='0.6' y='0' z='0'/></section>"
        "<section id='b'><rect material='typed' width='0.02' height='0.6' y='0' z='0'/></section>"
        "<section id='c'><rect material='c' width='0.3' height='0.65' y='0' z='0'/><bar "
        "material='r' area='0.0015' y='0' z='0.05'/></section>");
    double moments[3];
    for (int i = 0; i < 3; i++)
        moments[i] = SW_ZONE((const SwSectionResult *)study->sections->pdata[i], 0)
                         ->moment[SW_SAGGING]
                         .value;
    assert_near(moments[1], moments[0], 1e-9);
    assert_near(moments[2], 600 * (0.6 - 0.2 / 3), 1e-7); /* a triangular block 0.2 m deep */
}

static void test_service_and_long_term_diagrams(void)
{
    g_autoptr(SwStudy) study =
        study_of("<concrete id='c' class='B35' diagram='parabola-rectangle'/><rebar id='r' "
                 "class='A400'/><section id='a'>" BEAM "</section>"
                 "<capacity id='s' section='a' state='service'/><capacity id='l' section='a' "
                 "duration='long'/>");
    const SwCapacityResult *service = study->capacities->pdata[0],
                           *lasting = study->capacities->pdata[1];
    assert_near(service->resistance.value,
                780 * (0.6 - 99.0 / 238 * 780 / (17.0 / 21 * 25500 * 0.3)), 1e-7);
    /* With ε0 at the limit strain the block is a whole parabola. */
    assert_near(lasting->resistance.value, 700 * (0.6 - 0.375 * 700 / (2.0 / 3 * 17500 * 0.3)),
                1e-7);
    assert_near(SW_SOLID(lasting->shape, 0)->material.e, 34500 / (1 + 34500 * 75e-6), 1e-12);
}

/* A steel rectangle: M = EI·κ while elastic, and M/Mp + (N/Np)² = 1 when plastic. */
static void test_curves_and_a_given_moment(void)
{
    g_autoptr(SwStudy) study = study_of(
        MATERIALS
        "<section id='a'><rect material='s' width='0.1' height='0.6' y='0' z='0'/></section>"
        "<capacity id='m' section='a' moment='1000' curves='yes'/>"
        "<capacity id='over' section='a' moment='9000'/>");
    const SwCapacityResult *result = study->capacities->pdata[0],
                           *over = study->capacities->pdata[1];
    double ei = 206e6 * 0.1 * 0.018, plastic = 295000 * 0.009;
    SwPoint early = g_array_index(result->curvature, SwPoint, 5);
    assert_near(result->acting.strain.shared.per_z, -1000 / ei, 1e-5);
    assert_near(early.z, ei * early.y, 1e-7);
    g_assert_cmpuint(result->axial->len, >, 70);
    for (guint i = 0; i < result->axial->len; i++) {
        SwPoint point = g_array_index(result->axial, SwPoint, i);
        g_assert_cmpfloat_with_epsilon(fabs(point.y) / plastic + pow(point.z / 17700, 2), 0.98,
                                       0.0201);
    }
    assert_near(g_array_index(result->biaxial, SwPoint, 12).y, result->resistance.value / 6, 1e-6);
    g_assert_nonnull(over->acting.reason);
}

static void test_no_balance_gives_no_number(void)
{
    g_autoptr(SwStudy) study = study_of(MATERIALS "<section id='a'>" BEAM "</section>"
                                                  "<capacity id='m' section='a' axial='-5000'/>");
    const SwResistance *resistance = &((SwCapacityResult *)study->capacities->pdata[0])->resistance;
    g_assert_true(isnan(resistance->value));
    assert_contains(resistance->reason->message, "No plane of strain balances");
}

static void test_grades_go_by_thickness_and_enter_the_ledger(void)
{
    g_autoptr(SwStudy) study = study_of("<steel id='s' grade='16д'/><section id='a' unit='mm'>"
                                        "<rect material='s' width='400' height='20' y='0' z='0'/>"
                                        "<rect material='s' width='25' height='400' y='0' z='20'/>"
                                        "</section><override key='steel.16D.40.ry' value='200'/>");
    g_autoptr(GPtrArray) ledger = sw_norms_ledger(study->norms);
    int found = 0;
    g_assert_cmpfloat(SW_SOLID(first_section(study)->shape, 0)->material.strength, ==, 215);
    g_assert_cmpfloat(SW_SOLID(first_section(study)->shape, 1)->material.strength, ==, 200);
    for (guint i = 0; i < ledger->len; i++) {
        const SwNormValue *value = ledger->pdata[i];
        found += g_str_equal(value->key, "steel.16D.20.ry") && value->mark == SW_UNCONFIRMED;
        found += g_str_equal(value->key, "steel.16D.40.ry") && value->mark == SW_OVERRIDDEN;
        g_assert_false(g_str_has_prefix(value->key, "concrete"));
    }
    g_assert_cmpint(found, ==, 2);
}

static double shear_of(const char *parts, const char *more)
{
    g_autoptr(SwStudy) study =
        study_of(MATERIALS "<section id='g' unit='mm'>%s%s</section>", parts, more);
    return SW_ZONE(first_section(study), 0)->shear[SW_SAGGING].value;
}

/* A leaning plate of thickness t and height h carries 2/3 of 0.58·Ry·t·h. */
static void test_shear_of_plated_and_leaning_webs(void)
{
    const char *beam = "<rect material='c' width='300' height='1000' y='0' z='0'/>"
                       "<bar material='r' area='3000' y='0' z='50'/>";
    assert_near(shear_of(beam, "<rect material='s' width='100' height='8' y='0' z='-8'/>"),
                shear_of(beam, ""), 1e-12);
    assert_near(shear_of("<polygon material='s' points='0,0 15,0 315,400 300,400'/>",
                         "<polygon material='s' points='0,0 -15,0 -315,400 -300,400'/>"),
                2 * 0.58 * 295e3 * 0.012 * 0.4 * 2 / 3, 1e-6);
}

/* A tie with bars on one side balances only if its force acts near them. */
static void test_too_small_a_moment_gets_no_utilisation(void)
{
    g_autoptr(SwStudy) study = study_of(
        MATERIALS
        "<section id='g' unit='mm'><rect material='c' width='300' height='1000' y='0' z='0'/>"
        "<bar material='r' area='2000' y='0' z='50'/></section><capacity id='a' section='g' "
        "axial='400' moment='10'/>"
        "<capacity id='b' section='g' axial='400' moment='250'/>");
    const SwCapacityResult *low = study->capacities->pdata[0], *high = study->capacities->pdata[1];
    g_assert_true(isnan(low->utilisation));
    assert_near(high->utilisation, 250 / high->resistance.value, 1e-12);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/section/torsion/solids", test_torsion_of_solids);
    g_test_add_func("/section/torsion/thin-walls", test_torsion_of_thin_walls);
    g_test_add_func("/section/torsion/plates", test_torsion_of_a_cell_closed_by_separate_plates);
    g_test_add_func("/section/torsion/filled-tube", test_torsion_of_a_filled_tube);
    g_test_add_func("/section/properties", test_transformed_properties);
    g_test_add_func("/section/steel-rectangle", test_steel_rectangle);
    g_test_add_func("/section/reinforced-rectangle", test_reinforced_rectangle);
    g_test_add_func("/section/concrete-shear", test_concrete_shear_by_zone);
    g_test_add_func("/section/oblique-balance", test_oblique_capacity_balances);
    g_test_add_func("/section/typed-diagrams", test_typed_diagrams);
    g_test_add_func("/section/regimes", test_service_and_long_term_diagrams);
    g_test_add_func("/section/curves", test_curves_and_a_given_moment);
    g_test_add_func("/section/no-balance", test_no_balance_gives_no_number);
    g_test_add_func("/section/grades", test_grades_go_by_thickness_and_enter_the_ledger);
    g_test_add_func("/section/odd-shear", test_shear_of_plated_and_leaning_webs);
    g_test_add_func("/section/least-moment", test_too_small_a_moment_gets_no_utilisation);
    return g_test_run();
}
