#include "edit/history.h"

#include "model/field.h"

enum { MAX_STEPS = 500 };

typedef struct {
    SwProject *project;
    char *label;
} Step;

struct SwHistory {
    GArray *steps;
    guint at;
    SwProject *preview;
};

static void step_clear(gpointer step)
{
    sw_node_unref(((Step *)step)->project);
    g_free(((Step *)step)->label);
}

static const Step *step_at(const SwHistory *history, guint index)
{
    return &g_array_index(history->steps, Step, index);
}

SwHistory *sw_history_new(SwProject *project)
{
    SwHistory *history = g_new0(SwHistory, 1);
    history->steps = g_array_new(FALSE, FALSE, sizeof(Step));
    g_array_set_clear_func(history->steps, step_clear);
    g_array_append_vals(history->steps, &(Step){project, NULL}, 1);
    return history;
}

void sw_history_free(SwHistory *history)
{
    if (!history)
        return;
    g_clear_pointer(&history->preview, sw_node_unref);
    g_array_unref(history->steps);
    g_free(history);
}

const SwProject *sw_history_current(const SwHistory *history)
{
    return history->preview ? history->preview : step_at(history, history->at)->project;
}

SwProject *sw_history_draft(const SwHistory *history)
{
    return sw_node_copy(step_at(history, history->at)->project);
}

gboolean sw_history_submit(SwHistory *history, SwProject *draft, const char *label, GError **error)
{
    if (!sw_node_check_ranges(draft, error))
        return FALSE;
    g_clear_pointer(&history->preview, sw_node_unref);
    if (!label) {
        history->preview = sw_node_ref(draft);
    } else if (!sw_node_equal(draft, sw_history_current(history))) {
        g_array_set_size(history->steps, history->at + 1);
        g_array_append_vals(history->steps, &(Step){sw_node_ref(draft), g_strdup(label)}, 1);
        if (history->steps->len > MAX_STEPS)
            g_array_remove_index(history->steps, 0);
        history->at = history->steps->len - 1;
    }
    return TRUE;
}

gboolean sw_history_is_previewing(const SwHistory *history)
{
    return history->preview != NULL;
}

const char *sw_history_label(const SwHistory *history, int direction)
{
    guint index = history->at + (direction > 0);
    return index > 0 && index < history->steps->len ? step_at(history, index)->label : NULL;
}

void sw_history_go(SwHistory *history, int direction)
{
    g_clear_pointer(&history->preview, sw_node_unref);
    if (direction && sw_history_label(history, direction))
        history->at += direction;
}
