#include "base/text.h"
#include "deck/surface-file.h"
#include "edit/import.h"
#include "io/json-builder.h"
#include "io/project-file.h"
#include "plot/plots.h"
#include "programs.h"
#include "tables/export.h"
#include "tables/tables.h"

#include <json-glib/json-glib.h>

static SwDxf *sample(const char *name)
{
    g_autofree char *relative = g_strconcat("tests/samples/dxf/", name, NULL);
    g_autofree char *path = source_path(relative);
    return sw_dxf_load(path, NULL);
}

static SwDxf *drawing_of(SwPlot plot, const SwScene *scene)
{
    g_autoptr(GString) text = sw_plot_as_dxf(plot, scene, SW_UNITS_KN, (SwViewport){0}, 900, 500);
    return sw_dxf_parse(text->str, NULL);
}

/* A rectangle with a half-round end, a round duct, and a half-round one drawn face down. */
static void test_a_section_with_arcs(void)
{
    g_autoptr(SwDxf) dxf = sample("slab.dxf");
    g_autoptr(SwProject) project = project_of(MATERIALS);
    SwImport import = {.node.type = &SwSectionImportType,
                       .layers = "контур, СТЕРЖНИ",
                       .material = "c",
                       .rebar = "r"};
    const SwSection *section = sw_import_section(&import, dxf, project, NULL);
    g_autoptr(GArray) region = sw_part_region(section->node.first);
    SwBox box = sw_section_box(section);
    double round_end = G_PI * 0.2 * 0.2 / 2, ducts = 1.5 * G_PI * 0.1 * 0.1;
    assert_near(sw_region_moments(region).area, 0.4 + round_end - ducts, 1e-4);
    g_assert_cmpint(SW_COUNT(SwHole, section->node.first), ==, 2);
    assert_near(box.left, -0.6, 1e-9);
    assert_near(box.bottom, 0, 0);
    assert_near(SW_CHILD(SwBar, section)->rods.diameter, 0.02, 1e-12);
    assert_near(SW_CHILD(SwBar, section)->y, -0.1, 1e-9);
    assert_near(SW_CHILD(SwBar, section)->z, 0.04, 1e-9);
    g_assert_true(sw_region_contains(region, (SwPoint){0.1, 0.12}));
    g_assert_false(sw_region_contains(region, (SwPoint){0.1, 0.2}));
}

static void test_drawings_that_are_refused(void)
{
    static const char *const changes[][3] = {
        {"Оси", "Оси", "On layer “Оси” the outline stops at 6300; 7200"},
        {"$INSUNITS", "$OTHER", "does not name its unit"},
        {"\nTEXT\n", "\nSPLINE\n", "The SPLINE on layer “Контур” cannot be read"},
        {"\n0\nENDSEC\n0\nEOF\n", "\n", "cut short"},
        {"\n7400\n", "\nx\n", "“x” is not a number"},
    };
    g_autofree char *path = source_path("tests/samples/dxf/slab.dxf");
    g_autofree char *whole = file_text(path);
    for (guint i = 0; i < G_N_ELEMENTS(changes); i++) {
        g_autoptr(GString) text = g_string_new(whole);
        g_autoptr(GError) error = NULL;
        g_autoptr(SwProject) project = project_of(MATERIALS);
        g_string_replace(text, changes[i][0], changes[i][1], 0);
        g_autoptr(SwDxf) dxf = sw_dxf_parse(text->str, &error);
        g_assert_true(!dxf ||
                      !sw_import(&(SwImport){.node.type = &SwSectionImportType, .material = "c"},
                                 dxf, project, &error));
        assert_contains(error->message, changes[i][2]);
    }
}

static void test_sections_come_back(void)
{
    g_autoptr(SwStudy) study = study_of_example("viaduct.span");
    g_autoptr(SwProject) project = sw_node_copy(study->project);
    const SwSectionResult *before = first_section(study);
    g_autoptr(SwDxf) dxf = drawing_of(sw_plot_section, &(SwScene){.section = before->section});
    const SwSection *section = sw_import_section(&(SwImport){0}, dxf, project, NULL);
    g_autoptr(SwStudy) again = sw_study_sections(project, NULL);
    const SwSectionResult *after = sw_study_section(again, section);
    assert_near(after->properties.area, before->properties.area, 1e-7);
    assert_near(after->properties.i_y, before->properties.i_y, 1e-7);
}

#define ONE_SPAN                                                                                   \
    "<section id='g' e='3e4' g='1e4' i='1' j='0'/><section id='x' e='3e4' g='1e4' i='0.1' j='0'/>" \
    "<bridge id='b' kind='steel'><deck spans='10' from='-3' to='3'/>"                              \
    "<case id='c'><force x='5' y='-1' value='100'/></case><effect id='e' kind='moment' "           \
    "girder='1' x='5'/></bridge>"

/* Without torsion, two girders share a force by the lever rule. */
static void test_a_grillage_from_crossing_lines(void)
{
    g_autoptr(SwDxf) dxf = sample("plan.dxf");
    g_autoptr(SwProject) project = project_of(ONE_SPAN);
    SwImport import = {
        .node.type = &SwGrillageImportType, .girder_section = "g", .cross_section = "x"};
    const SwNode *grillage = sw_import(&import, dxf, project, NULL);
    g_assert_cmpint(SW_COUNT(SwJoint, grillage), ==, 8);
    g_assert_cmpint(SW_COUNT(SwMember, grillage), ==, 9);
    g_autoptr(SwStudy) study = study_of_project(project);
    assert_near(effect_at(study, 0)->cases[0], 0.75 * 100 * 10 / 4, 1e-6);

    g_autoptr(SwDxf) written =
        drawing_of(sw_plot_plan, &(SwScene){.bridge = SW_CHILD(SwBridge, project)});
    g_autoptr(SwProject) other = project_of(ONE_SPAN);
    g_assert_nonnull(
        sw_import(&(SwImport){.node.type = &SwGrillageImportType}, written, other, NULL));
    g_autoptr(SwStudy) again = study_of_project(other);
    assert_near(effect_at(again, 0)->cases[0], effect_at(study, 0)->cases[0], 1e-9);
}

static void test_a_traced_drawing_is_at_full_size(void)
{
    g_autoptr(SwStudy) study = study_of_example("roof-truss.span");
    const SwWorksheet *sheet = first_worksheet(study);
    g_autoptr(SwDxf) dxf =
        drawing_of(sw_plot_truss, &(SwScene){.subject = sheet->subject, .worksheet = sheet});
    int posts = 0;
    for (guint i = 0; i < dxf->shapes->len; i++) {
        const GArray *points = ((SwDxfShape *)dxf->shapes->pdata[i])->points;
        const SwPoint *ends = (const SwPoint *)points->data;
        posts += points->len == 2 && ends[0].y == 30000 && ends[1].y == 30000 &&
                 fabs(ends[0].z - ends[1].z) == 3150;
    }
    g_assert_cmpint(posts, ==, 1);
}

static void test_surfaces_read_back(gconstpointer deck)
{
    g_autoptr(SwStudy) study =
        study_of("<section id='g' e='3e4' g='1e4' i='1' j='0.1'/>" MATERIALS
                 "<bridge id='b' kind='steel'><deck spans='16' from='-3' to='3' %s>"
                 "<slab material='c' thickness='0.2'/><girder y='-2' section='g'/><girder y='2' "
                 "section='g'/></deck>"
                 "<effect id='e' kind='shear' girder='1' x='5'/></bridge>",
                 (const char *)deck);
    const SwSurface *surface = effect_at(study, 0)->sides[0]->surface;
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    for (SwLanguage language = SW_ENGLISH; language <= SW_RUSSIAN; language++) {
        sw_language_use(language);
        g_autoptr(GString) csv = sw_surface_as_csv(surface);
        sw_language_use(SW_SYSTEM_LANGUAGE);
        g_autofree char *text = sw_text_decode(csv->str, csv->len, NULL);
        g_autoptr(SwSurface) read = sw_surface_parse(text, NULL);
        assert_near(sw_surface_integral(read, -3, 3), sw_surface_integral(surface, -3, 3), 1e-12);
        for (int i = 0; i < 200; i++) {
            double x = g_rand_double_range(random, -1, 17), y = g_rand_double_range(random, -3, 3);
            assert_near(sw_surface_at(read, x, y), sw_surface_at(surface, x, y), 1e-10);
        }
    }
}

static GPtrArray *tricky_table(void)
{
    GPtrArray *tables = g_ptr_array_new_with_free_func((GDestroyNotify)sw_table_free);
    SwTable *table =
        sw_table_new(SW_UNITS_KN, "'a/b: <b>& and a title that is too long for a sheet");
    sw_table_text_column(table, "Name");
    sw_table_column(table, "Class", SW_NUMBER);
    sw_table_row(table);
    sw_table_text(table, "=1+1");
    sw_table_digits(table, 10.99, sw_fixed(10.9, 1));
    sw_table_row(table);
    sw_table_text(table, "007; \"<b>&\"");
    sw_table_number(table, -0.5);
    g_ptr_array_add(tables, table);
    return tables;
}

static void test_csv_and_the_clipboard(void)
{
    g_autofree char *path = scratch_file("table.CSV", "");
    g_autoptr(GPtrArray) tables = tricky_table();
    g_autoptr(GString) copied = g_string_new(NULL);
    sw_table_append_cells(tables->pdata[0], 0, copied);
    g_assert_cmpstr(copied->str, ==, "'=1+1\t10.9\n");
    g_assert_true(sw_tables_save(tables, path, NULL));
    g_autofree char *english = file_text(path);
    g_assert_cmpstr(english, ==,
                    "\ufeffName,Class\r\n'=1+1,10.9\r\n\"007; \"\"<b>&\"\"\",-0.5\r\n");
    sw_language_use(SW_RUSSIAN);
    g_assert_true(sw_tables_save(tables, path, NULL));
    sw_language_use(SW_SYSTEM_LANGUAGE);
    g_autofree char *russian = file_text(path);
    assert_contains(russian, "'=1+1;10,9\r\n");
}

static void test_xlsx(void)
{
    g_autofree char *path = scratch_file("table.xlsx", "");
    g_autoptr(GPtrArray) tables = tricky_table();
    g_assert_true(sw_tables_save(tables, path, NULL));
    g_auto(Ran) sheet =
        spawn((const char *[]){"unzip", "-p", path, "xl/worksheets/sheet1.xml", NULL});
    g_auto(Ran) words = spawn((const char *[]){"unzip", "-p", path, "xl/sharedStrings.xml", NULL});
    assert_contains(sheet.out, "<c r=\"B3\"><v>10.9</v></c>");
    assert_contains(sheet.out, "<c r=\"B4\"><v>-0.5</v></c>");
    g_assert_null(strstr(sheet.out, "<f>"));
    assert_contains(words.out, "<t>=1+1</t>");
    assert_contains(words.out, "&lt;b&gt;&amp;");
}

static void test_names_stay_text(void)
{
    g_autofree char *path = scratch_file(
        "names.span",
        "<spanwright version='1' title='&lt;b>&amp; %s'>" MATERIALS
        "<section id='&lt;b>&amp;\"\\=1+1'>"
        "<rect material='c' width='1' height='1' y='0' z='0'/></section></spanwright>");
    g_autofree char *svg = scratch_file("section.svg", "");
    g_auto(Ran) json = CLI("run", path, "--json");
    g_auto(Ran) drawn = CLI("export", path, "--drawing", "<b>&\"\\=1+1", "-o", svg);
    g_auto(Ran) checked = spawn((const char *[]){"xmllint", "--noout", svg, NULL});
    g_autoptr(JsonNode) root = json_from_string(json.out, NULL);
    g_autofree char *sheets = REPORT_TEXT(path);
    g_assert_true(json_object_has_member(
        json_object_get_object_member(json_node_get_object(root), "sections"), "<b>&\"\\=1+1"));
    g_assert_cmpint(drawn.status + checked.status, ==, 0);
    assert_contains(sheets, "<b>& %s");
    assert_contains(sheets, "Section “<b>&\"\\=1+1”");
}

static void test_the_commands(void)
{
    g_autofree char *path =
        scratch_file("in.span", "<spanwright version='1'>" ONE_SPAN "</spanwright>");
    g_autofree char *made = scratch_file("out.span", "");
    g_autofree char *csv = scratch_file("out.csv", "");
    g_autofree char *dxf = source_path("tests/samples/dxf/plan.dxf");
    g_auto(Ran) wrong = CLI("import", "grillage", dxf, path, "-o", made, "girder=g");
    g_auto(Ran) imported =
        CLI("import", "grillage", dxf, path, "-o", made, "girders=g", "cross-members=x");
    g_auto(Ran) over = CLI("export", made, "-o", made);
    g_auto(Ran) tables = CLI("export", made, "-o", csv);
    g_autofree char *listed = file_text(csv);
    g_auto(Ran) surface = CLI("export", made, "--surface", "e", "-o", csv);
    g_autofree char *ordinates = file_text(csv);
    g_assert_cmpint(wrong.status + over.status, ==, 4);
    g_assert_cmpint(imported.status + tables.status + surface.status, ==, 0);
    assert_contains(listed, ",187.5");
    assert_contains(ordinates, "x\\y,-3,");
}

static void test_json_of_a_small_number(void)
{
    g_autoptr(JsonBuilder) json = json_builder_new();
    sw_json_open_list(json, NULL);
    sw_json_number(json, NULL, 3e-9);
    sw_json_number(json, NULL, 1e21);
    sw_json_number(json, NULL, 20);
    sw_json_close_list(json);
    g_autofree char *text = sw_json_finish(json);
    g_assert_null(strstr(text, ".0"));
    assert_contains(text, "20\n");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/exchange/section", test_a_section_with_arcs);
    g_test_add_func("/exchange/refused", test_drawings_that_are_refused);
    g_test_add_func("/exchange/section-back", test_sections_come_back);
    g_test_add_func("/exchange/grillage", test_a_grillage_from_crossing_lines);
    g_test_add_func("/exchange/traced", test_a_traced_drawing_is_at_full_size);
    g_test_add_data_func("/exchange/surface/right", "", test_surfaces_read_back);
    g_test_add_data_func("/exchange/surface/skew", "skew='30'", test_surfaces_read_back);
    g_test_add_data_func("/exchange/surface/curved", "radius='60'", test_surfaces_read_back);
    g_test_add_func("/exchange/csv", test_csv_and_the_clipboard);
    g_test_add_func("/exchange/xlsx", test_xlsx);
    g_test_add_func("/exchange/names", test_names_stay_text);
    g_test_add_func("/exchange/commands", test_the_commands);
    g_test_add_func("/exchange/small-numbers", test_json_of_a_small_number);
    return g_test_run();
}
