#include "programs.h"
#include "report/equation.h"
#include "report/report.h"

static double height_of(const char *formula, double width)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    g_autoptr(SwCheck) check = sw_check_new("");
    sw_check_given(check, "a_1", "", SW_NUMBER, 1234.56);
    sw_check_work(check, "b", "", SW_FORCE, formula);
    g_autoptr(SwEquation) equation =
        sw_equation_new(context, check, sw_check_step(check, 1), 10, width);
    g_object_unref(context);
    g_assert_cmpfloat(sw_equation_width(equation), <=, width + 1e-9);
    return sw_equation_height(equation);
}

static void test_equations_stack_and_break(void)
{
    const char *sum = "{a_1} + {a_1} + {a_1} + {a_1} + {a_1} + {a_1} + {a_1}";
    double line = height_of("2 · {a_1}", 1000);
    g_assert_cmpfloat(height_of("2 / {a_1}", 1000), >, 2 * line);
    g_assert_cmpfloat(height_of("√(2 / {a_1})", 1000), >, height_of("2 / {a_1}", 1000));
    g_assert_cmpfloat(height_of(sum, 1000), ==, line);
    g_assert_cmpfloat(height_of(sum, 200), >, 3 * line);
    g_assert_cmpfloat(height_of("1 / ({a_1} · {a_1} · {a_1} · {a_1} · {a_1})", 100), >, 0);
}

typedef struct {
    double left, top, right, bottom;
    const char *text;
} Word;

static void assert_words_stand_clear(const char *page)
{
    g_autoptr(GArray) words = g_array_new(FALSE, FALSE, sizeof(Word));
    for (const char *at = page; (at = strstr(at + 1, "<word "));) {
        Word word = {.text = strchr(at, '>') + 1};
        double *sides[] = {&word.left, &word.top, &word.right, &word.bottom};
        for (int i = 0; i < 4; i++, at = strchr(strchr(at, '"') + 1, '"') + 1)
            *sides[i] = g_ascii_strtod(strchr(at, '"') + 1, NULL);
        if (word.left < 20 * SW_MM || word.right > 205 * SW_MM || word.top < 5 * SW_MM ||
            word.bottom > 292.3 * SW_MM)
            g_error("“%.30s” is outside the frame", word.text);
        for (guint i = 0; i < words->len; i++) {
            const Word *other = &g_array_index(words, Word, i);
            if (fmin(word.right, other->right) - fmax(word.left, other->left) > 1.5 &&
                fmin(word.bottom, other->bottom) - fmax(word.top, other->top) > 4)
                g_error("“%.30s” overlaps “%.30s”", word.text, other->text);
        }
        g_array_append_val(words, word);
    }
}

/* The keys of the norm tables, and the names that the examples give their objects, are Latin. */
static void assert_no_english(const char *text)
{
    g_autoptr(GRegex) english = g_regex_new("(?<![\\w.«-])(the|is|are|and|with|for|at|in|to|from|"
                                            "by|girder|kN|MPa|mm|SP [0-9]+|ODM)(?![\\w.»-])",
                                            0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int start = 0;
    if (g_regex_match(english, text, 0, &match) && g_match_info_fetch_pos(match, 0, &start, NULL))
        g_error("English on a Russian sheet: %.60s", text + start);
}

static void test_an_example_in_russian(gconstpointer name)
{
    g_autofree char *example = example_path(name);
    g_autofree char *whole = file_text(example);
    g_autoptr(GRegex) title = g_regex_new("title=\"[^\"]*\"", 0, 0, NULL);
    g_autofree char *renamed =
        g_regex_replace_literal(title, whole, -1, 0, "title='Мост'", 0, NULL);
    g_autofree char *path = scratch_file("example.span", renamed);
    g_autofree char *text = REPORT_TEXT(path, "--language", "ru");
    g_autofree char *pdf = g_build_filename(g_get_home_dir(), "report.pdf", NULL);
    g_auto(Ran) boxes = spawn((const char *[]){"pdftotext", "-bbox", pdf, "-", NULL});
    g_auto(GStrv) pages = g_strsplit(boxes.out, "<page ", -1);
    assert_contains(text, "Лист 1 из");
    assert_no_english(text);
    g_assert_cmpuint(g_strv_length(pages), >, 5);
    for (char **page = pages + 1; *page; page++)
        assert_words_stand_clear(*page);
}

static void test_chapters_and_styles(void)
{
    g_autofree char *path = example_path("t-beam-span.span");
    g_autofree char *full = REPORT_TEXT(path);
    g_autofree char *brief = REPORT_TEXT(path, "--brief", "--plain");
    g_autofree char *some = REPORT_TEXT(path, "--chapters", "rating");
    g_auto(Ran) wrong = CLI("report", path, "-o", "unused.pdf", "--chapters", "ratings");
    assert_contains(full, "Where AK-14 stands");
    assert_contains(full, "Signature");
    g_assert_true(!strstr(brief, "Where AK-14 stands") && !strstr(brief, "Signature"));
    assert_contains(brief, "Permissible class");
    assert_contains(brief, "This is the brief report");
    assert_contains(some, "2.1 Rating under AK");
    assert_contains(some, "Chapters left out: Sections; Inputs of the bridge");
    g_assert_null(strstr(some, "Stirrups\n"));
    g_assert_cmpint(wrong.status, ==, 2);
}

/* The study's own words, such as its warnings, must change with the report's language. */
static void test_the_language_is_the_reports_own(void)
{
    g_autoptr(SwStudy) study = study_of("<steel id='x' ry='295' e='206.5'/>");
    g_autofree char *pdf = scratch_file("report.pdf", "");
    g_autoptr(SwSheets) report =
        sw_report_new(study, "", &(SwReportOptions){.language = SW_RUSSIAN}, NULL, NULL);
    g_assert_true(sw_report_save(report, pdf, NULL));
    g_auto(Ran) read = spawn((const char *[]){"pdftotext", pdf, "-", NULL});
    assert_contains(read.out, "206,5");
    g_assert_null(strstr(read.out, "unusually"));
    g_assert_cmpstr(_("Conclusion"), ==, "Conclusion");
    g_assert_cmpstr(sw_short(0.5).text, ==, "0.5");
}

int main(int argc, char **argv)
{
    g_autofree char *examples = example_path("");
    g_autoptr(GDir) folder = g_dir_open(examples, 0, NULL);
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    find_catalogues();
    g_test_add_func("/report/equations", test_equations_stack_and_break);
    g_test_add_func("/report/chapters", test_chapters_and_styles);
    g_test_add_func("/report/language", test_the_language_is_the_reports_own);
    for (const char *name; (name = g_dir_read_name(folder));) {
        g_autofree char *path = g_strconcat("/report/russian/", name, NULL);
        g_test_add_data_func_full(path, g_strdup(name), test_an_example_in_russian, g_free);
    }
    return g_test_run();
}
