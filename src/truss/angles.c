#include "truss/angles.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/quantity.h"
#include "norms/norms.h"

#include <math.h>

/* ∫ of 1, of u and of u² along one leg. */
typedef struct {
    double area, first, second;
} Sums;

static void add_strip(Sums *sums, double from, double to, double width)
{
    *sums =
        (Sums){sums->area + width * (to - from), sums->first + width * (to * to - from * from) / 2,
               sums->second + width * (pow(to, 3) - pow(from, 3)) / 3};
}

/* The corner between a square and its quarter circle, which reaches one `way` from `corner`. */
static void add_fillet(Sums *sums, double corner, int way, double radius, int sign)
{
    double area = (1 - G_PI / 4) * radius * radius,
           first = way * (5.0 / 6 - G_PI / 4) * pow(radius, 3);
    sums->area += sign * area;
    sums->first += sign * (area * corner + first);
    sums->second +=
        sign * (area * corner * corner + 2 * corner * first + (1 - 5 * G_PI / 16) * pow(radius, 4));
}

static void measure_along(SwAngle *angle, double leg, double other, double *centroid,
                          double *radius)
{
    Sums sums = {0};
    add_strip(&sums, 0, angle->thickness, other);
    add_strip(&sums, angle->thickness, leg, angle->thickness);
    add_fillet(&sums, angle->thickness, 1, angle->root, 1);
    add_fillet(&sums, angle->thickness, -1, angle->toe, -1);
    add_fillet(&sums, leg, -1, angle->toe, -1);
    angle->area = sums.area;
    *centroid = sums.first / sums.area;
    *radius = sqrt(sums.second / sums.area - *centroid * *centroid);
}

static void add_line(GArray *angles, const char *line)
{
    double sizes[4], thickness;
    char *at = (char *)line;
    for (int i = 0; i < 4; i++)
        sizes[i] = g_ascii_strtod(at, &at) / 1000;
    while ((thickness = g_ascii_strtod(at, &at) / 1000) > 0) {
        for (int size = (int)angles->len, turned = 0; turned <= (sizes[0] != sizes[1]); turned++) {
            SwAngle angle = {
                .size = size, sizes[turned], sizes[!turned], thickness, sizes[2], sizes[3]};
            measure_along(&angle, angle.leg, angle.out, &angle.from_heel, &angle.i_x);
            measure_along(&angle, angle.out, angle.leg, &angle.from_gusset, &angle.i_1);
            g_array_append_val(angles, angle);
        }
    }
}

static int lighter_first(gconstpointer a, gconstpointer b)
{
    const SwAngle *left = a, *right = b;
    if (left->size == right->size || fabs(left->area - right->area) < 1e-12)
        return left->size - right->size;
    return left->area < right->area ? -1 : 1;
}

const GArray *sw_angles(void)
{
    static GArray *angles;
    if (g_once_init_enter(&angles)) {
        g_autoptr(GBytes) bytes = sw_norms_file("angles.txt");
        g_auto(GStrv) lines = g_strsplit(g_bytes_get_data(bytes, NULL), "\n", -1);
        GArray *made = g_array_new(FALSE, FALSE, sizeof(SwAngle));
        for (char **line = lines; *line; line++)
            add_line(made, *line);
        g_array_sort(made, lighter_first);
        g_once_init_leave(&angles, made);
    }
    return angles;
}

const SwAngle *sw_angle_named(const char *name, GError **error)
{
    g_autofree char *bare = g_utf8_strdown(name, -1);
    g_auto(GStrv) parts = g_regex_split_simple("[xх×*]", bare + (*bare == 'l'), 0, 0);
    guint n = g_strv_length(parts);
    double sizes[3] = {NAN, NAN, NAN};
    for (guint i = 0; i < n && n <= 3; i++)
        sw_quantity_parse(parts[i], SW_LENGTH, 1000, &sizes[i], NULL);
    for (guint i = 0; (n == 2 || n == 3) && i < sw_angles()->len; i++) {
        const SwAngle *angle = &g_array_index(sw_angles(), SwAngle, i);
        if (fabs(angle->leg - sizes[0]) + fabs(angle->out - sizes[n - 2]) +
                fabs(angle->thickness - sizes[n - 1]) <
            1e-6)
            return angle;
    }
    sw_fail(error,
            _("“%s” is not an angle of GOST 8509 or 8510. Write it like 100x8, or like 125x80x8 "
              "with the gusset's leg first."),
            name);
    return NULL;
}

static char *spell(const SwAngle *angle, const char *times, SwDigits (*digits)(double))
{
    if (angle->leg == angle->out)
        return g_strjoin(times, digits(1000 * angle->leg).text,
                         digits(1000 * angle->thickness).text, NULL);
    return g_strjoin(times, digits(1000 * angle->leg).text, digits(1000 * angle->out).text,
                     digits(1000 * angle->thickness).text, NULL);
}

char *sw_angle_name(const SwAngle *angle)
{
    return spell(angle, "×", sw_short);
}

char *sw_angle_code(const SwAngle *angle)
{
    return spell(angle, "x", sw_exact);
}

double sw_pair_radius(const SwAngle *angle, double gusset)
{
    return hypot(angle->i_1, angle->from_gusset + gusset / 2);
}

double sw_angle_axis(const SwAngle *angle)
{
    return round(angle->from_heel * 200) / 200;
}
