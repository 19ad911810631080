/* The one gate for edits. It keeps snapshots of the inputs, which never change once kept. */
#pragma once

#include "model/project.h"

typedef struct SwHistory SwHistory;

/* Takes the project. */
SwHistory *sw_history_new(SwProject *project);
void sw_history_free(SwHistory *history);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwHistory, sw_history_free)

/* The preview if there is one, else the last step. */
const SwProject *sw_history_current(const SwHistory *history);
/* A copy of the last step to change. A preview is not in it, so a drag starts anew each time. */
SwProject *sw_history_draft(const SwHistory *history);
/* Makes a draft a named step, or with a NULL label, a preview that the next call replaces. It is
 * refused if it could not be opened again. A draft that changes nothing makes no step. */
gboolean sw_history_submit(SwHistory *history, SwProject *draft, const char *label, GError **error);
gboolean sw_history_is_previewing(const SwHistory *history);

/* The name of the step that would be undone (-1) or redone (1), or NULL. */
const char *sw_history_label(const SwHistory *history, int direction);
void sw_history_go(SwHistory *history, int direction);
