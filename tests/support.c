#include "support.h"

#include "io/project-file.h"

static SwProject *parse_body(const char *format, va_list args) G_GNUC_PRINTF(1, 0);

static SwProject *parse_body(const char *format, va_list args)
{
    g_autofree char *body = g_strdup_vprintf(format, args);
    g_autofree char *text = g_strconcat("<spanwright version='1'>", body, "</spanwright>", NULL);
    g_autoptr(GError) error = NULL;
    SwProject *project = sw_project_parse(text, &error);
    g_assert_no_error(error);
    return project;
}

#include <libintl.h>

SwProject *project_of(const char *format, ...)
{
    va_list args;
    va_start(args, format);
    SwProject *project = parse_body(format, args);
    va_end(args);
    return project;
}

SwStudy *study_of_project(const SwProject *project)
{
    SwStudy *study = sw_study_run(project, g_get_tmp_dir(), NULL, NULL);
    if (study->faults->len > 0)
        g_error("%s", ((GError *)study->faults->pdata[0])->message);
    return study;
}

SwStudy *study_of(const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autoptr(SwProject) project = parse_body(format, args);
    va_end(args);
    return study_of_project(project);
}

char *example_path(const char *name)
{
    return g_build_filename(SW_SOURCE_DIR, "data", "examples", name, NULL);
}

SwStudy *study_of_example(const char *name)
{
    g_autofree char *path = example_path(name);
    g_autoptr(GError) error = NULL;
    g_autoptr(SwProject) project = sw_project_load(path, NULL, &error);
    g_assert_no_error(error);
    return study_of_project(project);
}

const char *first_fault(const char *body)
{
    static char message[1024];
    g_autoptr(SwProject) project = project_of("%s", body);
    g_autoptr(SwStudy) study = sw_study_run(project, "/", NULL, NULL);
    g_assert_cmpuint(study->faults->len, >, 0);
    g_strlcpy(message, ((GError *)study->faults->pdata[0])->message, sizeof message);
    return message;
}

SwProject *wide_viaduct(int divisions, double shift, const char *method)
{
    return project_of(
        MATERIALS
        "<section id='g' unit='mm'><rect material='s' width='800' height='40' y='0' z='0'/><rect "
        "material='s' width='14' height='2400' y='0' z='40'/>"
        "<rect material='s' width='420' height='20' y='0' z='2440'/><rect material='c' "
        "width='3000' height='220' y='0' z='2460'/>"
        "<bar material='r' area='8000' y='0' z='2570'/></section><bridge id='b' kind='composite'>"
        "<deck spans='42 63 42' from='-9' to='9' divisions='%d' method='%s'><slab material='c' "
        "thickness='0.22'/>"
        "<girder y='-7.5' section='g'/><girder y='-4.5' section='g'/><girder y='-1.5' "
        "section='g'/><girder y='1.5' section='g'/>"
        "<girder y='4.5' section='g'/><girder y='7.5' section='g'/></deck><roadway from='-7.5' "
        "to='7.5' carriageway='%g %g' lanes='3'/>"
        "<footway from='-9' to='-7.5'/><footway from='7.5' to='9'/><permanent id='p' "
        "kind='surfacing' pressure='2.7' from='-7.5' to='7.5'/>"
        "<traffic id='ak' load='AK'/><traffic id='nk' load='NK'/><traffic id='en3' "
        "load='EN3'/><rating/></bridge>",
        divisions, method, shift - 5.75, shift + 5.75);
}

const SwSectionResult *first_section(const SwStudy *study)
{
    return study->sections->pdata[0];
}

const SwBridgeResult *first_bridge(const SwStudy *study)
{
    return study->bridges->pdata[0];
}

const SwOutcome *effect_at(const SwStudy *study, int index)
{
    return first_bridge(study)->effects->pdata[index];
}

static gboolean take(const char **at, const char *token)
{
    while (**at == ' ')
        ++*at;
    gboolean there = g_str_has_prefix(*at, token);
    *at += there ? strlen(token) : 0;
    return there;
}

static double read_sum(const char **at);

static double read_factor(const char **at)
{
    double value;
    if (take(at, "−"))
        return -read_factor(at);
    if (take(at, "√"))
        return sqrt(read_factor(at));
    if (take(at, "tan"))
        return tan(read_factor(at) * G_PI / 180);
    gboolean greatest = take(at, "max");
    if (take(at, "min(") || take(at, "(")) {
        value = read_sum(at);
        while (take(at, ";"))
            value = (greatest ? fmax : fmin)(value, read_sum(at));
        g_assert_true(take(at, ")"));
    } else {
        g_assert_true(g_ascii_isdigit(**at));
        value = g_ascii_strtod(*at, (char **)at);
    }
    return take(at, "²") ? value * value : value;
}

static double read_product(const char **at)
{
    double value = read_factor(at);
    for (;;) {
        if (take(at, "·"))
            value *= read_factor(at);
        else if (take(at, "/"))
            value /= read_factor(at);
        else
            return value;
    }
}

static double read_sum(const char **at)
{
    double value = read_product(at);
    for (;;) {
        if (take(at, "+"))
            value += read_product(at);
        else if (take(at, "−"))
            value -= read_product(at);
        else
            return value;
    }
}

/* Returns the number of its formulas. */
static int work_through(const SwCheck *check)
{
    int formulas = 0;
    for (guint i = 0; i < check->steps->len; i++) {
        g_autofree char *text = sw_check_substituted(check, sw_check_step(check, i));
        const char *at = text;
        if (!text)
            continue;
        assert_near(read_sum(&at), sw_check_step(check, i)->value, 1e-4);
        g_assert_cmpstr(at, ==, "");
        formulas++;
    }
    return formulas;
}

void assert_check_adds_up(const SwCheck *check)
{
    g_assert_cmpint(work_through(check), >, 0);
}

void assert_worksheet_adds_up(const SwWorksheet *sheet)
{
    int formulas = 0;
    for (guint i = 0; i < sheet->findings->len; i++)
        formulas += SW_FINDING(sheet, i)->reason ? 0 : work_through(SW_FINDING(sheet, i)->check);
    g_assert_cmpint(formulas, >, 0);
}

const SwWorksheet *first_worksheet(const SwStudy *study)
{
    return study->worksheets->pdata[0];
}

double found(const SwStudy *study, const char *key)
{
    g_assert_nonnull(sw_worksheet_find(first_worksheet(study), key));
    return sw_finding_value(sw_worksheet_find(first_worksheet(study), key));
}

const char *notes_of(const SwStudy *study)
{
    static char text[4096];
    *text = '\0';
    for (guint i = 0; i < first_worksheet(study)->notes->len; i++)
        g_strlcat(text, first_worksheet(study)->notes->pdata[i], sizeof text);
    return text;
}

char *source_path(const char *name)
{
    return g_build_filename(SW_SOURCE_DIR, name, NULL);
}

char *file_text(const char *path)
{
    char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

char *scratch_file(const char *name, const char *text)
{
    char *path = g_build_filename(g_get_home_dir(), name, NULL);
    g_mkdir_with_parents(g_get_home_dir(), 0700);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    return path;
}

void find_catalogues(void)
{
    g_autofree char *built = g_path_get_dirname(g_getenv("SW_CLI"));
    g_autofree char *catalogues = g_build_filename(built, "po", NULL);
    bindtextdomain(GETTEXT_PACKAGE, catalogues);
}
