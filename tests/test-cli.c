#include "programs.h"

#include <json-glib/json-glib.h>

static double number_at(const char *json, const char *path)
{
    g_autoptr(JsonNode) root = json_from_string(json, NULL);
    g_autoptr(JsonNode) found = json_path_query(path, root, NULL);
    g_assert_cmpuint(json_array_get_length(json_node_get_array(found)), ==, 1);
    return json_array_get_double_element(json_node_get_array(found), 0);
}

static void test_the_same_numbers_everywhere(void)
{
    static const char *const keys[] = {"$.bridges.span.rating.ak", "$.bridges.span.rating.nk",
                                       "$.bridges.span.rating.en3"};
    g_autofree char *path = example_path("t-beam-span.span");
    g_auto(Ran) json = CLI("run", path, "--json");
    g_auto(Ran) tables = CLI("run", path);
    g_auto(Ran) sum = spawn((const char *[]){"sha256sum", path, NULL});
    g_autofree char *sheets = REPORT_TEXT(path);
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++) {
        g_autofree char *line = g_strdup_printf("%s +%s.* girder 3", sw_reference_name(kind),
                                                sw_fixed(number_at(json.out, keys[kind]), 1).text);
        g_assert_true(g_regex_match_simple(line, tables.out, 0, 0));
        g_assert_true(g_regex_match_simple(line, sheets, 0, 0));
    }
    sum.out[64] = '\0';
    assert_contains(sheets, sum.out);
    assert_contains(sheets, "rebar.A300.rs");
}

/* A triangle 4 high under NK: 252·(4 + 2·3.4 + 2.8), with an axle on the apex. */
static void test_a_surface_from_a_file_and_odd_names(void)
{
    g_autofree char *table = scratch_file("таблица.csv", "x;-3;3\n0;0;0\n8;4,0;4\n16;0;0\n");
    g_autofree char *path = scratch_file(
        "мост.span",
        "<spanwright version='1' title='&lt;b&gt;&amp;'><bridge id='b' kind='steel'><deck "
        "spans='16' from='-3' to='3'/>"
        "<roadway from='-3' to='3' carriageway='-3 3' lanes='2'/><traffic id='n' "
        "load='NK'/><rating/>"
        "<effect id='e' kind='moment' surface='таблица.csv' capacity-max='5000'/>"
        "<case id='&lt;i&gt;\"5'><force x='4' y='0' value='10'/></case></bridge></spanwright>");
    g_auto(Ran) json = CLI("run", path, "--json");
    g_autofree char *sheets = REPORT_TEXT(path);
    assert_near(number_at(json.out, "$.bridges.b.effects.e.traffic.n.max.characteristic"),
                252 * 13.6, 1e-9);
    assert_near(number_at(json.out, "$.bridges.b.effects.e.cases.*"), 20, 1e-8);
    assert_contains(sheets, "<b>&");
    assert_contains(sheets, "<i>\"5");
}

static void test_exit_codes(void)
{
    g_autofree char *path =
        scratch_file("bad.span", "<spanwright version='1'>\n\n<steel id='s' ry='x'/></spanwright>");
    g_auto(Ran) bad = CLI("run", path, "--json");
    g_auto(Ran) missing = CLI("run", "no-such.span");
    g_auto(Ran) usage = CLI("report", path);
    g_assert_cmpint(bad.status, ==, 1);
    g_assert_cmpstr(bad.out, ==, "");
    assert_contains(bad.err, "bad.span:3: Steel “s”, ry");
    g_assert_cmpint(missing.status, ==, 1);
    g_assert_cmpint(usage.status, ==, 2);
}

#define SPAN(capacity)                                                                             \
    "<spanwright version='1'><section id='g' e='30000' g='12000' i='1' j='1'/><bridge id='b' "     \
    "kind='concrete'>"                                                                             \
    "<deck spans='16' from='-3' to='3'><girder y='0' section='g'/></deck><roadway from='-3' "      \
    "to='3' carriageway='-3 3' lanes='2'/>"                                                        \
    "<effect id='m' kind='moment' girder='1' x='8' capacity-max='" capacity                        \
    "'/></bridge></spanwright>"

/* Two axles of 20 t, 2 m apart, on 16 m: ordinates of 4 and 3. */
static void test_permits_for_many_files(void)
{
    g_autofree char *vehicle = scratch_file(
        "тягач.csv", "Тягач\r\nx, м;Нагрузка, "
                     "т;Колёса\r\n0;20;-1;1\r\n2,0;20;-1,2;-0,4;0,4;1,2\r\nШирина;3\r\n");
    g_autofree char *strong = scratch_file("a.span", SPAN("2000"));
    g_autofree char *broken = scratch_file("b.span", "<spanwright");
    g_autofree char *weak = scratch_file("c.span", SPAN("1000"));
    g_auto(Ran) json = CLI("permit", vehicle, g_get_home_dir(), "--json", "--escorted");
    g_auto(Ran) table = CLI("permit", vehicle, strong, weak);
    g_assert_cmpint(json.status, ==, 1);
    assert_contains(json.err, "b.span:1");
    assert_near(number_at(json.out, "$.permits[0].permissible_mass"),
                floor(400 * 2000 / (1.1 * 196.2 * 7)) / 10, 1e-12);
    assert_near(number_at(json.out, "$.permits[0].bands[0].to"), 1.5, 1e-12);
    assert_near(number_at(json.out, "$.permits[2].mass"), 40, 1e-12);
    g_assert_cmpint(table.status, ==, 0);
    g_assert_true(g_regex_match_simple("c.span +b +Fails", table.out, 0, 0));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/cli/same-numbers", test_the_same_numbers_everywhere);
    g_test_add_func("/cli/surface-file", test_a_surface_from_a_file_and_odd_names);
    g_test_add_func("/cli/permit", test_permits_for_many_files);
    g_test_add_func("/cli/exit-codes", test_exit_codes);
    return g_test_run();
}
