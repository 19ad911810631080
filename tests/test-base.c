#include "base/band.h"
#include "base/numeric.h"
#include "base/surface.h"
#include "base/text.h"
#include "support.h"

static void test_typed_numbers(void)
{
    static const struct {
        const char *text;
        SwQuantity quantity;
        double value;
    } good[] = {
        {"12 mm", SW_LENGTH, 0.012},        {"0,8 м", SW_LENGTH, 0.8},
        {"20 тс", SW_FORCE, 196.2},         {"206\u00a0000,5", SW_STRESS, 206000.5},
        {"−1.5e2", SW_NUMBER, -150},        {"8 cm²", SW_AREA, 8e-4},
        {"400 кгс/м2", SW_PRESSURE, 3.924}, {"2 tf·m", SW_MOMENT, 19.62},
    };
    static const char *const bad[] = {"", "nan", "inf", "1e400", "1 2", "1,2,3", "12 kN", "0x10"};
    double value;
    for (guint i = 0; i < G_N_ELEMENTS(good); i++) {
        g_assert_true(sw_quantity_parse(good[i].text, good[i].quantity, 1, &value, NULL));
        assert_near(value, good[i].value, 1e-12);
    }
    for (guint i = 0; i < G_N_ELEMENTS(bad); i++)
        g_assert_false(sw_quantity_parse(bad[i], SW_LENGTH, 1, &value, NULL));
}

static void test_shown_numbers(void)
{
    g_assert_cmpstr(sw_fixed(-0.04, 1).text, ==, "0.0");
    g_assert_cmpstr(sw_fixed(NAN, 1).text, ==, "—");
    g_assert_cmpstr(sw_significant(-1200, 3).text, ==, "−1200");
    g_assert_cmpstr(sw_with_unit(98.1, SW_FORCE, SW_UNITS_TF).text, ==, "10.00\u00a0tf");
}

static void test_encodings(void)
{
    g_autofree char *windows = sw_text_decode("\xcc\xee\xf1\xf2\r\n", 6, NULL);
    g_autofree char *wide = sw_text_decode("\xff\xfe\x1c\x04\r\0", 6, NULL);
    g_assert_cmpstr(windows, ==, "Мост\n");
    g_assert_cmpstr(wide, ==, "М\n");
    g_assert_true(sw_names_match("в35", "B35"));
    g_assert_false(sw_names_match("B35", "B30"));
}

static void test_band_solves_a_string(void)
{
    enum { N = 50 };
    g_autoptr(SwBand) band = sw_band_new(N, 1);
    double b[N];
    for (int i = 0; i < N; i++) {
        sw_band_add(band, i, i, 2);
        if (i > 0)
            sw_band_add(band, i, i - 1, -1);
        b[i] = 1;
    }
    g_assert_cmpint(sw_band_factor(band), ==, -1);
    g_assert_true(sw_band_solve(band, b));
    for (int i = 0; i < N; i++)
        assert_near(b[i], (i + 1) * (N - i) / 2.0, 1e-10);
}

static void test_adverse_integral_against_a_fine_sum(void)
{
    enum { STEPS = 400 };
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(SwSurface) surface = sw_surface_new(4, 3);
    for (int i = 0; i < 12; i++) {
        surface->u[i % 4] = 2 * (i % 4);
        surface->y[i % 3] = i % 3;
        surface->z[i] = g_rand_double_range(random, -1, 1);
    }
    double positive = 0, all = 0;
    for (int i = 0; i < STEPS; i++) {
        for (int k = 0; k < STEPS; k++) {
            double z = sw_surface_at(surface, 6 * (i + 0.5) / STEPS, 0.3 + 1.5 * (k + 0.5) / STEPS);
            positive += fmax(z, 0) * 9 / STEPS / STEPS;
            all += z * 9 / STEPS / STEPS;
        }
    }
    assert_near(sw_surface_adverse_integral(surface, 0.3, 1.8, 1), positive, 1e-3);
    assert_near(sw_surface_adverse_integral(surface, 0.3, 1.8, -1), all - positive, 1e-3);
    assert_near(sw_surface_integral(surface, 0.3, 1.8), all, 1e-3);
}

static gboolean fail_from_three(int index, G_GNUC_UNUSED gpointer data, GError **error)
{
    if (index >= 3)
        g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, "%d", index);
    return index < 3;
}

static void test_job_reports_the_first_failure_and_cancels(void)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_assert_false(sw_job_run(NULL, 100, fail_from_three, NULL, &error));
    g_assert_cmpstr(error->message, ==, "3");
    g_clear_error(&error);
    g_cancellable_cancel(cancellable);
    g_assert_false(
        sw_job_run(&(SwJob){.cancellable = cancellable}, 2, fail_from_three, NULL, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/base/typed-numbers", test_typed_numbers);
    g_test_add_func("/base/shown-numbers", test_shown_numbers);
    g_test_add_func("/base/encodings", test_encodings);
    g_test_add_func("/base/band", test_band_solves_a_string);
    g_test_add_func("/base/adverse-integral", test_adverse_integral_against_a_fine_sum);
    g_test_add_func("/base/job", test_job_reports_the_first_failure_and_cancels);
    return g_test_run();
}
