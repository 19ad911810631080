/* Files beyond the limits are refused, and large ones within them are taken, by a program that is
 * killed if it takes too much memory or processor time. */
#include "base/csv.h"
#include "base/dxf.h"
#include "base/text.h"
#include "programs.h"

#include <unistd.h>

#define ROOT "<spanwright version='1'>" MATERIALS
#define END "</spanwright>"
#define TABLE_BRIDGE                                                                               \
    ROOT "<bridge id='b' kind='steel'><deck spans='10' from='-3' to='3'/><effect id='e' "          \
         "kind='moment' surface='big.csv'/></bridge>" END

#ifdef __SANITIZE_ADDRESS__ /* which reserves terabytes, and is slow */
#define CAPS "--cpu=300"
#else
#define CAPS "--cpu=10", "--data=600000000"
#endif
#define CAPPED(...)                                                                                \
    spawn((const char *[]){"prlimit", CAPS, "env", "OPENBLAS_NUM_THREADS=1", g_getenv("SW_CLI"),   \
                           "--threads=2", __VA_ARGS__, NULL})

/* A "#" in the middle piece stands for its number. */
static char *repeated(const char *name, const char *start, const char *piece, int count,
                      const char *end)
{
    g_autoptr(GString) text = g_string_new(start);
    g_auto(GStrv) parts = g_strsplit(piece, "#", 2);
    for (int i = 0; i < count; i++) {
        g_string_append(text, parts[0]);
        if (parts[1])
            g_string_append_printf(text, "%d%s", i, parts[1]);
    }
    return scratch_file(name, g_string_append(text, end)->str);
}

static void assert_refused(const char *path, const char *cause)
{
    g_auto(Ran) ran = CAPPED("run", path);
    assert_contains(ran.err, cause);
    g_assert_cmpint(ran.status, ==, 1);
    g_assert_cmpuint(strlen(ran.err), <, 2000);
}

static void test_projects_beyond(void)
{
    static const struct {
        const char *start, *piece;
        int count;
        const char *end, *cause;
    } files[] = {
        {ROOT, "<a>", 1000000, END, "over 32 deep"},
        {ROOT, "<steel id='#'/>", 1000000, END, "over 200000 elements"},
        {ROOT "<steel ", "a#='' ", 300000, "/>" END, "over 100 attributes"},
        {"<spanwright version='1' title='", "long ", 1000000, "'/>", "Keep it to 1000 letters"},
        {ROOT "<section id='x'><polygon material='c' points='", "0,0 ", 1000000,
         "'/></section>" END, "Keep it to 2000 items"},
        {ROOT "<vehicle id='v' track='2' width='3'>", "<axle x='#e-2' load='50'/>", 201,
         "</vehicle>" END, "1 to 200 axles"},
        {ROOT "<bridge id='b' kind='steel'><grillage>", "<node id='#' x='0' y='0'/>",
         SW_MAX_JOINTS + 1, "</grillage></bridge>" END, "over 20000 nodes"},
        {"<!DOCTYPE a [<!ENTITY e 'x'>", "<!ENTITY e# '&e;&e;&e;&e;'>", 30, "]>" ROOT END,
         "no DOCTYPE"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(files); i++) {
        g_autofree char *path =
            repeated("big.span", files[i].start, files[i].piece, files[i].count, files[i].end);
        assert_refused(path, files[i].cause);
    }
    g_autofree char *sparse = scratch_file("sparse.span", "");
    g_assert_cmpint(truncate(sparse, (off_t)SW_MAX_FILE_BYTES + 1), ==, 0);
    assert_refused(sparse, "larger than 64 MB");
}

static void test_no_external_entity_is_read(void)
{
    g_autofree char *secret = scratch_file("secret.txt", "private words");
    g_autofree char *text =
        g_strdup_printf("<!DOCTYPE a [<!ENTITY e SYSTEM 'file://%s'>]>" ROOT "&e;" END, secret);
    g_autofree char *path = scratch_file("entity.span", text);
    g_auto(Ran) ran = CAPPED("run", path);
    assert_contains(ran.err, "no DOCTYPE");
    g_assert_null(strstr(ran.err, "private"));
}

static void test_tables_and_drawings_beyond(void)
{
    g_autofree char *path = scratch_file("table.span", TABLE_BRIDGE);
    g_free(repeated("big.csv", "", "1,2,3,4,5,6,7,8,9,0\n", SW_MAX_CELLS / 10 + 1, ""));
    assert_refused(path, "Make it coarser");
    g_free(repeated("big.csv", "", "title\n", 1000000, ""));
    assert_refused(path, "holds no table");
    g_autofree char *drawing = repeated("big.dxf", "0\nSECTION\n2\nENTITIES\n",
                                        "0\nCIRCLE\n10\n#\n20\n0\n40\n1\n", 100000, "0\nENDSEC\n");
    g_autofree char *output = scratch_file("out.span", "");
    g_auto(Ran) ran = CAPPED("import", "section", drawing, path, "-o", output);
    assert_contains(ran.err, "too many points");
}

static void assert_taken(const char *path)
{
    g_auto(Ran) ran = CAPPED("run", path, "--json");
    if (ran.status != 0)
        g_error("%s", ran.err);
    assert_contains(ran.out, "\"e\" : {");
}

/* Ten girders of 1000 members each, where a usual grillage has 600 nodes in all. */
static void test_a_large_grillage(void)
{
    enum { GIRDERS = 10, NODES = 1000 };
    g_autoptr(GString) text = g_string_new(
        ROOT "<section id='g' e='3e4' g='1e4' i='1' j='1'/><bridge id='b' kind='steel'><grillage>");
    for (int i = 0; i < GIRDERS * NODES; i++) {
        int x = i / GIRDERS, girder = i % GIRDERS;
        g_string_append_printf(text, "<node id='%d' x='%d' y='%d' support='%s'/>", i, x, girder,
                               x % 37 ? "none" : "z");
        if (x > 0)
            g_string_append_printf(text, "<member from='%d' to='%d' section='g' girder='%d'/>",
                                   i - GIRDERS, i, girder + 1);
        if (girder > 0)
            g_string_append_printf(text, "<member from='%d' to='%d' section='g'/>", i - 1, i);
    }
    g_string_append(text,
                    "</grillage><effect id='e' kind='moment' girder='1' x='18'/></bridge>" END);
    g_autofree char *path = scratch_file("large.span", text->str);
    assert_taken(path);
}

static void test_a_large_table(void)
{
    g_autoptr(GString) row = g_string_new("#e-3");
    g_autoptr(GString) head = g_string_new("x");
    for (int i = 0; i <= 100; i++) {
        g_string_append_printf(head, ";%d cm", 6 * i - 300);
        g_string_append(row, ";0,125");
    }
    g_free(repeated("big.csv", g_string_append_c(head, '\n')->str,
                    g_string_append_c(row, '\n')->str, 10001, ""));
    g_autofree char *path = scratch_file("table.span", TABLE_BRIDGE);
    assert_taken(path);
}

static void test_an_outline_of_the_most_points(void)
{
    g_autoptr(GString) text = g_string_new(ROOT "<section id='e'><polygon material='c' points='");
    for (int i = 0; i < SW_MAX_LIST_ITEMS; i++)
        g_string_append_printf(text, "%.9f,%.9f ", cos(2 * G_PI * i / SW_MAX_LIST_ITEMS),
                               sin(2 * G_PI * i / SW_MAX_LIST_ITEMS));
    g_autofree char *path =
        scratch_file("round.span", g_string_append(text, "'/></section>" END)->str);
    assert_taken(path);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/limits/projects", test_projects_beyond);
    g_test_add_func("/limits/entities", test_no_external_entity_is_read);
    g_test_add_func("/limits/tables", test_tables_and_drawings_beyond);
    g_test_add_func("/limits/large-grillage", test_a_large_grillage);
    g_test_add_func("/limits/large-table", test_a_large_table);
    g_test_add_func("/limits/large-outline", test_an_outline_of_the_most_points);
    return g_test_run();
}
