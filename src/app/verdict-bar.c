/* The bridge's classes and its weakest place, always in sight; and the progress of a run. */
#include "app/panels.h"
#include "base/i18n.h"

#include <math.h>

#define PROGRESS_MS 80

struct SwVerdictBar {
    SwWindow *window;
    GtkWidget *buttons[SW_REFERENCE_LOADS], *values[SW_REFERENCE_LOADS];
    guint timer;
};

static void add_grade(SwVerdictBar *bar, int kind)
{
    static const char *const actions[SW_REFERENCE_LOADS] = {"win.weakest::ak", "win.weakest::nk",
                                                            "win.weakest::en3"};
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6),
              *name = gtk_label_new(sw_reference_name(kind));
    bar->values[kind] = gtk_label_new(NULL);
    bar->buttons[kind] = sw_action_button(
        g_object_new(GTK_TYPE_BUTTON, "child", box, "has-frame", FALSE, NULL), actions[kind]);
    gtk_widget_add_css_class(name, "dim-label");
    gtk_widget_add_css_class(bar->values[kind], "grade");
    gtk_box_append(GTK_BOX(box), name);
    gtk_box_append(GTK_BOX(box), bar->values[kind]);
    gtk_box_append(sw_window_part(bar->window, "grades"), bar->buttons[kind]);
}

static void bar_free(gpointer data)
{
    g_clear_handle_id(&((SwVerdictBar *)data)->timer, g_source_remove);
    g_free(data);
}

SwVerdictBar *sw_verdict_bar_new(SwWindow *window)
{
    SwVerdictBar *bar = g_new0(SwVerdictBar, 1);
    bar->window = window;
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++)
        add_grade(bar, kind);
    sw_widget_name(sw_window_part(window, "progress"), _("Progress"));
    sw_window_own(window, bar, bar_free);
    return bar;
}

static gboolean is_running(const SwDocument *document)
{
    return sw_runner_is_stale(document->runner) && !sw_runner_is_cancelled(document->runner) &&
           !sw_history_is_previewing(document->history);
}

/* It appears at the first tick, so that a quick run does not flash it. */
static gboolean tick(gpointer data)
{
    SwVerdictBar *bar = data;
    if (bar->window->closed || !is_running(bar->window->document)) {
        bar->timer = 0;
        return G_SOURCE_REMOVE;
    }
    gtk_progress_bar_set_fraction(sw_window_part(bar->window, "progress"),
                                  sw_runner_progress(bar->window->document->runner));
    gtk_widget_set_visible(sw_window_part(bar->window, "running"), TRUE);
    return G_SOURCE_CONTINUE;
}

static gboolean has_worksheets(const SwDocument *document)
{
    SW_EACH_CHILD (item, sw_document_project(document))
        if (sw_type_has_worksheet(item->type))
            return TRUE;
    return FALSE;
}

static char *summary(const SwDocument *document)
{
    const SwBridgeResult *result = document->sight.result;
    if (!sw_document_bridge(document))
        return g_strdup(has_worksheets(document) ? sw_document_project(document)->title
                                                 : _("No bridge yet"));
    if (!result)
        return g_strdup(sw_runner_is_stale(document->runner)
                            ? ""
                            : _("No classes until the faults are corrected"));
    if (!result->verdict)
        return g_strdup(_("Add a rating to the bridge to see its classes"));
    const SwGrade *grade = &result->verdict->grades[SW_LOAD_AK];
    if (!grade->place)
        return g_strdup(grade->reason);
    g_autofree char *place = sw_outcome_title(grade->place);
    return g_strdup_printf(_("Weakest under AK: %s"), place);
}

static void show_sign(const SwVerdictBar *bar, const SwBridgeResult *result)
{
    GtkWidget *label = sw_window_part(bar->window, "sign");
    const SwVerdict *verdict = result ? result->verdict : NULL;
    g_autoptr(GString) text = g_string_new(NULL);
    g_autofree char *why = verdict ? sw_verdict_sign_text(verdict, result->actions) : NULL;
    if (verdict && !isnan(verdict->sign_mass))
        g_string_printf(text, _("Sign 3.11: %s"),
                        sw_class_text(verdict->sign_mass, SW_LOAD_EN3).text);
    if (verdict && !isnan(verdict->sign_axle))
        g_string_append_printf(g_string_append(text, text->len ? ". " : ""), _("Sign 3.12: %s"),
                               sw_class_text(verdict->sign_axle, SW_LOAD_EN3).text);
    if (verdict && text->len == 0 &&
        verdict->grades[SW_LOAD_AK].value < result->actions->sign_class)
        g_string_printf(text, _("AK is under %s, but no sign is due"),
                        sw_short(result->actions->sign_class).text);
    if (verdict && verdict->shear_unrated)
        g_string_append_printf(text, "%s%s", text->len ? ". " : "", _("Shear is not rated."));
    g_object_set(label, "label", text->str, "visible", text->len > 0, "tooltip-text", why, NULL);
}

void sw_verdict_bar_refresh(SwVerdictBar *bar)
{
    const SwDocument *document = bar->window->document;
    const SwBridgeResult *result = document->sight.result;
    g_autofree char *text = summary(document);
    for (int kind = 0; kind < SW_REFERENCE_LOADS; kind++) {
        const SwGrade *grade = result && result->verdict ? &result->verdict->grades[kind] : NULL;
        g_autofree char *place = grade && grade->place ? sw_outcome_title(grade->place) : NULL;
        gtk_label_set_text(GTK_LABEL(bar->values[kind]),
                           sw_class_text(grade ? grade->value : NAN, kind).text);
        gtk_widget_set_tooltip_text(bar->buttons[kind],
                                    grade && grade->reason ? grade->reason : place);
    }
    gtk_label_set_text(sw_window_part(bar->window, "weakest"), text ? text : "");
    gtk_widget_set_visible(sw_window_part(bar->window, "grades"),
                           sw_document_bridge(document) || !has_worksheets(document));
    show_sign(bar, result);
    sw_widget_class(sw_window_part(bar->window, "verdict"), "stale",
                    sw_runner_is_stale(document->runner));
    gtk_widget_set_visible(sw_window_part(bar->window, "resume"),
                           sw_runner_is_cancelled(document->runner));
    if (!is_running(document))
        gtk_widget_set_visible(sw_window_part(bar->window, "running"), FALSE);
    else if (!bar->timer)
        bar->timer = g_timeout_add(PROGRESS_MS, tick, bar);
}
