/* An open project: its history, its results, and what the user has picked in it. Panels read its
 * members, and change them only through these functions. */
#pragma once

#include "app/runner.h"
#include "edit/history.h"
#include "io/draft.h"
#include "plot/plots.h"

typedef enum {
    SW_CHANGED_MODEL = 1 << 0,
    SW_CHANGED_PREVIEW = 1 << 1, /* the model, in the middle of a drag */
    SW_CHANGED_SELECTION = 1 << 2,
    SW_CHANGED_RESULTS = 1 << 3,
    SW_CHANGED_FOCUS = 1 << 4,
    SW_CHANGED_FILE = 1 << 5,
    SW_CHANGED_ALL = 0xff,
} SwChanges;

enum { SW_FOCUS_LIMIT = -1 }; /* the capacity that the effect in focus is rated against */

typedef void (*SwDocumentNotify)(SwChanges changes, gpointer data);

typedef struct {
    SwHistory *history;
    SwRunner *runner;
    char *path;   /* NULL until it is saved */
    char *folder; /* that its paths are relative to */
    char *checksum;
    SwProject *saved;
    GHashTable *selection;
    GHashTable *picked; /* for each SwType, the uid last selected, itself or by a part */
    guint variant;
    SwUnits units;
    SwFocus focus;
    SwSight sight;
    SwPlacement *by_hand;
    double zone_x; /* which capacity is shown; NaN for the strongest zone */
    int zone_sign; /* or SW_FOCUS_LIMIT */
    int step, check, part;
    gboolean summed;
    char *zone_title;
    SwDocumentNotify notify;
    gpointer data;
} SwDocument;

/* On an empty project. */
SwDocument *sw_document_new(SwDocumentNotify notify, gpointer data);
void sw_document_free(SwDocument *document);
/* Takes the project. */
void sw_document_reset(SwDocument *document, SwProject *project);
/* With `as_copy`, it keeps no path, so that saving asks for one. */
gboolean sw_document_open(SwDocument *document, const char *path, gboolean as_copy, GError **error);
/* Takes the project of a draft, as unsaved work. */
void sw_document_restore(SwDocument *document, SwProject *project, const SwOrigin *origin);
/* Reads its file again, as an edit that can be undone. */
gboolean sw_document_reload(SwDocument *document, GError **error);
/* Since it was opened or saved here. */
gboolean sw_document_file_has_changed(const SwDocument *document);
gboolean sw_document_save(SwDocument *document, const char *path, GError **error);
gboolean sw_document_is_modified(const SwDocument *document);
/* Of its file, or of the file that saving would write. */
char *sw_document_checksum(const SwDocument *document);

const SwProject *sw_document_project(const SwDocument *document);
SwProject *sw_document_draft(const SwDocument *document);
/* See sw_history_submit(). */
gboolean sw_document_submit(SwDocument *document, SwProject *draft, const char *label,
                            GError **error);
/* Undoes (-1), redoes (1), or just drops a preview (0). */
void sw_document_go(SwDocument *document, int direction);
void sw_document_recompute(SwDocument *document);

/* Copies the selection. */
void sw_document_select(SwDocument *document, GHashTable *selection);
void sw_document_select_one(SwDocument *document, guint uid);
/* The first selected object, or the project. */
const SwNode *sw_document_selected(const SwDocument *document);
/* The one last picked, or else the first, or NULL: among the project's children or its bridge's. */
gconstpointer sw_document_pick(const SwDocument *document, const SwType *type);
const SwSection *sw_document_section(const SwDocument *document);
const SwBridge *sw_document_bridge(const SwDocument *document);

/* NULL also while a variant that only the results have is shown. */
const SwVariant *sw_document_variant(const SwDocument *document);

void sw_document_set_variant(SwDocument *document, guint uid);
void sw_document_set_step(SwDocument *document, int step, gboolean summed);
void sw_document_set_focus(SwDocument *document, SwFocus focus);
void sw_document_set_zone(SwDocument *document, double x, int sign);
/* Takes the placement, which may be NULL. */
void sw_document_place_by_hand(SwDocument *document, SwPlacement *placement);
void sw_document_set_units(SwDocument *document, SwUnits units);
const SwZone *sw_document_zone(const SwDocument *document);
/* SW_SAGGING or SW_HOGGING. */
int sw_document_zone_sign(const SwDocument *document);
/* Valid until the document next changes. */
SwScene sw_document_scene(SwDocument *document);
