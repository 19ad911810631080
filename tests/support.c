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
    gboolean found = g_str_has_prefix(*at, token);
    *at += found ? strlen(token) : 0;
    return found;
}

static double read_sum(const char **at);

static double read_factor(const char **at)
{
    double value;
    if (take(at, "−"))
        return -read_factor(at);
    if (take(at, "√"))
        return sqrt(read_factor(at));
    if (take(at, "min(") || take(at, "(")) {
        value = read_sum(at);
        while (take(at, ";"))
            value = fmin(value, read_sum(at));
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

void assert_check_adds_up(const SwCheck *check)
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
    g_assert_cmpint(formulas, >, 0);
}
