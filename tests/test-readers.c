/* The same data, saved and typed in the ways that people do. */
#include "base/text.h"
#include "deck/surface-file.h"
#include "edit/tree.h"
#include "io/project-file.h"
#include "io/vehicle-file.h"
#include "programs.h"
#include "readers.h"

static char *replaced(const char *text, const char *from, const char *to)
{
    GString *result = g_string_new(text);
    g_string_replace(result, from, to, 0);
    return g_string_free(result, FALSE);
}

/* Each encoding with each kind of line end. */
enum { SAVINGS = 18 };

static char *as_read(const char *text, int saving)
{
    static const char *const encodings[][2] = {{"UTF-8", ""},          {"UTF-8", "\ufeff"},
                                               {"UTF-16LE", "\ufeff"}, {"UTF-16BE", "\ufeff"},
                                               {"UTF-16LE", ""},       {"WINDOWS-1251", ""}};
    static const char *const ends[] = {"\n", "\r\n", "\r"};
    g_autofree char *lines = replaced(text, "\n", ends[saving % 3]);
    g_autofree char *marked = g_strconcat(encodings[saving / 3][1], lines, NULL);
    gsize length = 0;
    g_autofree char *bytes =
        g_convert(marked, -1, encodings[saving / 3][0], "UTF-8", NULL, &length, NULL);
    return sw_text_decode(bytes, length, NULL);
}

static void test_projects(void)
{
    g_autoptr(SwProject) plain =
        project_of("<concrete id='В35' class='B35' e='34500'/><section id='Балка'>"
                   "<rect material='В35' width='0.16' height='1.2' y='0' z='0'/></section>");
    const char *typed =
        "\n<?xml version='1.0' encoding='windows-1251'?>\n<Spanwright Version='1' "
        "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' "
        "xsi:noNamespaceSchemaLocation='s.xsd'>\n\n"
        "<CONCRETE ID='В35' Class='B35' e='34\u00a0500'/>\n<section id=' Балка\u00a0'>\n"
        "<Rect material='b35' width='160 мм' height='1,2' y='0' z='-0'/></section></Spanwright>\n";
    for (int saving = 0; saving < SAVINGS; saving++) {
        g_autoptr(GError) error = NULL;
        g_autofree char *text = as_read(typed, saving);
        g_autoptr(SwProject) project = sw_project_parse(text, &error);
        g_assert_no_error(error);
        g_assert_true(sw_node_equal(project, plain));
    }
}

static void test_damaged_utf8_is_not_taken_for_windows_1251(void)
{
    g_autoptr(GError) error = NULL;
    const char *text = "Балка\n\xe1";
    g_assert_null(sw_text_decode(text, strlen(text), &error));
    assert_contains(error->message, "line 2 is not in UTF-8");
}

static void test_a_list_of_separators_is_refused(void)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(sw_project_parse("<spanwright version='1'><bridge id='b' kind='steel'><deck "
                                   "spans=';' from='-1' to='1'/></bridge></spanwright>",
                                   &error));
    assert_contains(error->message, "has no numbers");
}

static void test_two_alike_names_are_not_guessed(void)
{
    g_autoptr(SwProject) project = project_of(
        "<concrete id='B35' class='B35'/><concrete id='В35' class='B20'/>"
        "<section id='s'><rect material='b35' width='1' height='1' y='0' z='0'/></section>");
    g_autoptr(SwStudy) study = sw_study_sections(project, NULL);
    assert_contains(((GError *)study->faults->pdata[0])->message, "“b35” is not known");
}

static void test_surfaces(void)
{
    static const char *const tables[] = {
        "x,-3,0,3\n0,0,0,0\n8,1.5,1200,2.5\n",
        "-3,0,3\n0,0,0,0\n8,1.5,1200,2.5\n",
        "Момент, кН·м; пролёт 1\n\n;;;\nx\\y;-3;0;3;;\n0;0;0;0\n\n8,0;1,5;1 200;2,5\nКонец\n",
        "sep=;\n;;-3;0;3\n;8;\"1,5\";1,2E+03;2,5\n;0;0;0;0",
        "\t3\t0\t-3\n0\t0\t0\t0\n8 м\t2,5\t1\u00a0200\t1,5\n",
        "x -3 0 3\n0 0,0 0,0 0,0\n8   1,5  1200  2,5\n",
        "Y, мм;Х, мм;Z\n-3000;0;0\n0;0;0\n3000;0;0\n-3000;8000;1,5\n0;8 000;1200\n3000;8000;2,5\n",
    };
    for (guint i = 0; i < SAVINGS * G_N_ELEMENTS(tables); i++) {
        g_autoptr(GError) error = NULL;
        g_autofree char *text = as_read(tables[i / SAVINGS], (int)i % SAVINGS);
        g_autoptr(SwSurface) surface = sw_surface_parse(text, &error);
        g_assert_no_error(error);
        g_assert_cmpint((gint64)surface->n_rows * surface->n_columns, ==, 6);
        assert_near(sw_surface_at(surface, 4, -3), 0.75, 1e-12);
        assert_near(sw_surface_at(surface, 4, 1.5), (1200 + 2.5) / 4, 1e-12);
    }
}

static void test_doubtful_tables_name_the_cause(void)
{
    static const char *const tables[][2] = {
        {"x;-3;3\n0;0.5;0\n8;1,200;2\n", "line 3: the table has both points and commas"},
        {"x;-3;3\n0;0,5;0\n8;1.200;2\n", "“1.200” may be"},
        {"x,y,z\n0,-3,\n0,3,0\n8,-3,1\n8,3,2\n", "line 2, column 3"},
        {"x,-3,3\n0,0,0\n8,1,5,2,5\n", "line 3 has 5 values"},
        {"x;-3;0;3\n0;0;0;0\n8;1;;2\n", "line 3, column 3"},
        {"x;-3;O;3\n0;0;0;0\n8;1;1;2\n16;0;0;0\n", "line 1, column 3"},
        {"x;-3;3\n0;0;0\n8;01.мая;2\n", "line 3, column 2"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(tables); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(sw_surface_parse(tables[i][0], &error));
        assert_contains(error->message, tables[i][1]);
    }
}

static void test_vehicles(void)
{
    static const char *const tables[] = {
        "track,2\n0,98.1\n3.5,117.72\n",
        "Тягач\n\nКОЛЕЯ;2,0\nx (мм);Нагрузка, тс\n0;10\n3 500;12\n",
        "0\t10 т\t-1\t1\n350 см\t12 t\t-1\t1\n",
    };
    for (guint i = 0; i < SAVINGS * G_N_ELEMENTS(tables); i++) {
        g_autoptr(GError) error = NULL;
        g_autofree char *text = as_read(tables[i / SAVINGS], (int)i % SAVINGS);
        g_autoptr(SwVehicle) vehicle = sw_vehicle_parse(text, "/Тягач.csv", NULL, &error);
        g_assert_no_error(error);
        g_assert_cmpstr(vehicle->node.id, ==, "Тягач");
        assert_near(sw_vehicle_weight(vehicle), 22 * 9.81, 1e-12);
        assert_near(((SwAxle *)vehicle->node.last)->x, 3.5, 1e-12);
        assert_near(vehicle->track, 2, 1e-12);
    }
}

static void test_records(void)
{
    static const char *const tables[] = {"0.82\n1.04\n0.77\n",
                                         "0,82\n1,04\n0,77\n",
                                         "0,82\t1,04\t0,77",
                                         "0.82, 1.04, 0.77",
                                         "Пост 3\nГод;Толщина, см\n2001;82\n\n2002;104\n2003;77\n",
                                         "year,h (cm)\n2001,82\n2002,104\n2003,77\n",
                                         "2001/02\t0,82\n2002/03\t1,04\n2003/04\t0,77\n"};
    g_autoptr(SwProject) project =
        project_of("<ice id='i' temperature='-3' wind='20' span='9'><record maxima='1'/></ice>");
    SwIceRecord *record = SW_CHILD(SwIceRecord, project->node.first);
    for (guint i = 0; i < SAVINGS * G_N_ELEMENTS(tables); i++) {
        g_autoptr(GError) error = NULL;
        g_autofree char *text = as_read(tables[i / SAVINGS], (int)i % SAVINGS);
        sw_edit_paste_record(record, text, &error);
        g_assert_no_error(error);
        g_assert_cmpmem(record->maxima->data, record->maxima->len * sizeof(double),
                        ((double[]){0.82, 1.04, 0.77}), 3 * sizeof(double));
    }
    g_assert_false(sw_edit_paste_record(record, "2001;0,8\n2002\n2003;0,7\n", NULL));
    g_assert_false(sw_edit_paste_record(record, "2001;нет\n2002;0,8\n2003;0,7\n", NULL));
    g_assert_false(sw_edit_paste_record(record, "2001;0,8\n2002;0,7\nИтого;1,5\n", NULL));
    g_assert_false(sw_edit_paste_record(record, "82\n104\n77\n", NULL));
}

static void test_pasted_cells(void)
{
    static const char *const tables[] = {
        "c\t0.16\t1.2\t0\t-0.5\n",
        "Рёбра\r\n\r\nMATERIAL\theight, mm\tWidth (cm)\tz\ty\r\nc\t1 200\t16\t−0,5\t0\r\n",
        "material;width;height;Centre y, m;Underside z, m\nc;160 мм;1,2;0;-0,5",
    };
    g_autoptr(SwProject) plain = project_of(
        "<section id='s'><rect material='c' width='0.16' height='1.2' y='0' z='-0.5'/></section>");
    for (guint i = 0; i < G_N_ELEMENTS(tables); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(SwProject) project = project_of("<section id='s'/>");
        sw_edit_paste(project->node.first, &SwRectType, tables[i], &error);
        g_assert_no_error(error);
        g_assert_true(sw_node_equal(project, plain));
    }
}

/* The locale is built for the test, since the machine need not have it. */
static void test_any_locale_and_cyrillic_paths(void)
{
    g_autofree char *table =
        scratch_file("поверхность 1.csv", "x;-3;3\n0;0;0\n5;2,5;2,5\n10;0;0\n");
    g_autofree char *path = scratch_file(
        "Мост №1.span",
        "<spanwright version='1'><bridge id='b' kind='steel'><deck spans='10' from='-3' to='3'/>"
        "<case id='c'><force x='2.5' y='0' value='1,5'/></case>"
        "<effect id='e' kind='moment' surface='поверхность 1.csv'/></bridge></spanwright>");
    g_autofree char *built = g_build_filename(g_get_home_dir(), "ru_RU.UTF-8", NULL);
    g_autofree char *folder = g_strconcat("LOCPATH=", g_get_home_dir(), NULL);
    g_auto(Ran) made =
        spawn((const char *[]){"localedef", "-i", "ru_RU", "-f", "UTF-8", built, NULL});
    g_auto(Ran) plain =
        spawn((const char *[]){"env", "LC_ALL=C", g_getenv("SW_CLI"), "run", path, "--json", NULL});
    g_auto(Ran) russian = spawn((const char *[]){"env", folder, "LC_ALL=ru_RU.UTF-8",
                                                 g_getenv("SW_CLI"), "run", path, "--json", NULL});
    g_auto(Ran) tables = spawn((const char *[]){"env", folder, "LC_ALL=ru_RU.UTF-8",
                                                g_getenv("SW_CLI"), "run", path, NULL});
    assert_contains(plain.out, "1.875");
    g_assert_cmpstr(russian.out, ==, plain.out);
    assert_contains(tables.out, "кН·м");
    assert_contains(tables.out, "1,9");
}

static void mutate(GRand *random, GString *text)
{
    static const char *const pieces[] = {"\n", ";",   ",", "\"",   "-",    "1e308",  "0",
                                         "<",  "nan", " ", "\xff", "&#0;", "9999999"};
    int at = g_rand_int_range(random, 0, (int)text->len + 1),
        length = g_rand_int_range(random, 0, 12);
    if (g_rand_boolean(random))
        g_string_erase(text, at, MIN(length, (int)text->len - at));
    else
        g_string_insert(text, at, pieces[g_rand_int_range(random, 0, G_N_ELEMENTS(pieces))]);
}

static void test_damaged_samples(gconstpointer data)
{
    const Reader *reader = data;
    g_autofree char *samples = source_path("tests/samples");
    g_autofree char *own = g_build_filename(samples, reader->name, NULL);
    g_autoptr(GDir) folder = g_dir_open(own, 0, NULL);
    g_assert_nonnull(folder);
    for (const char *name; (name = g_dir_read_name(folder));) {
        g_autoptr(GRand) random = g_rand_new_with_seed(g_str_hash(name));
        g_autofree char *path = g_build_filename(own, name, NULL);
        g_autofree char *sample = file_text(path);
        for (int run = 0; run < 200; run++) {
            g_autoptr(GString) text = g_string_new(sample);
            for (int i = 0; i < run % 4; i++)
                mutate(random, text);
            feed_reader(reader, text->str, text->len);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/readers/projects", test_projects);
    g_test_add_func("/readers/damaged-utf-8", test_damaged_utf8_is_not_taken_for_windows_1251);
    g_test_add_func("/readers/empty-list", test_a_list_of_separators_is_refused);
    g_test_add_func("/readers/alike-names", test_two_alike_names_are_not_guessed);
    g_test_add_func("/readers/surfaces", test_surfaces);
    g_test_add_func("/readers/doubtful", test_doubtful_tables_name_the_cause);
    g_test_add_func("/readers/vehicles", test_vehicles);
    g_test_add_func("/readers/records", test_records);
    g_test_add_func("/readers/pasted", test_pasted_cells);
    g_test_add_func("/readers/locale", test_any_locale_and_cyrillic_paths);
    for (const Reader *reader = readers; reader->name; reader++) {
        g_autofree char *name = g_strconcat("/readers/damaged/", reader->name, NULL);
        g_test_add_data_func(name, reader, test_damaged_samples);
    }
    return g_test_run();
}
