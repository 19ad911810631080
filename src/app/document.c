#include "app/document.h"

#include "base/i18n.h"
#include "base/text.h"
#include "io/project-file.h"
#include "model/field.h"

#include <math.h>

static void refresh_sight(SwDocument *document)
{
    g_clear_pointer(&document->by_hand, sw_placement_free);
    sw_sight_clear(&document->sight);
    document->sight = sw_sight_of(
        sw_study_bridge(sw_runner_study(document->runner), sw_document_bridge(document)),
        document->focus);
}

static void results_changed(gpointer data)
{
    SwDocument *document = data;
    if (document->sight.result !=
        sw_study_bridge(sw_runner_study(document->runner), sw_document_bridge(document)))
        refresh_sight(document);
    document->notify(SW_CHANGED_RESULTS, document->data);
}

static void keep_existing(GHashTable *from, const SwNode *node, GHashTable *to)
{
    if (sw_selection_has(from, node))
        sw_selection_add(to, node);
    SW_EACH_CHILD (child, node)
        keep_existing(from, child, to);
}

static void take_selection(SwDocument *document, GHashTable *selection)
{
    GHashTable *kept = sw_selection_new();
    keep_existing(selection, &sw_document_project(document)->node, kept);
    g_hash_table_unref(document->selection);
    document->selection = kept;
}

static void model_changed(SwDocument *document)
{
    gboolean settled = !sw_history_is_previewing(document->history);
    if (settled)
        take_selection(document, document->selection);
    sw_runner_want(document->runner, sw_document_project(document), document->folder, settled);
    document->notify(settled ? SW_CHANGED_MODEL : SW_CHANGED_PREVIEW, document->data);
    results_changed(document);
}

SwDocument *sw_document_new(SwDocumentNotify notify, gpointer data)
{
    SwDocument *document = g_new0(SwDocument, 1);
    document->runner = sw_runner_new(results_changed, document);
    document->selection = sw_selection_new();
    document->picked = g_hash_table_new(NULL, NULL);
    document->notify = notify;
    document->data = data;
    sw_document_reset(document, sw_node_new(&SwProjectType, NULL));
    return document;
}

static void clear(SwDocument *document)
{
    g_clear_pointer(&document->by_hand, sw_placement_free);
    sw_sight_clear(&document->sight);
    g_clear_pointer(&document->history, sw_history_free);
    g_clear_pointer(&document->saved, sw_node_unref);
    g_clear_pointer(&document->path, g_free);
    g_clear_pointer(&document->folder, g_free);
    g_clear_pointer(&document->checksum, g_free);
    g_clear_pointer(&document->zone_title, g_free);
}

void sw_document_free(SwDocument *document)
{
    clear(document);
    sw_runner_free(document->runner);
    g_hash_table_unref(document->selection);
    g_hash_table_unref(document->picked);
    g_free(document);
}

static void begin(SwDocument *document, SwProject *project, const char *folder)
{
    clear(document);
    sw_runner_forget(document->runner);
    document->history = sw_history_new(project);
    document->saved = sw_node_ref(project);
    document->folder = folder ? g_strdup(folder) : sw_project_folder(NULL);
    document->focus = (SwFocus){0};
    document->zone_x = NAN;
    document->zone_sign = SW_SAGGING;
    document->step = 1;
    model_changed(document);
    document->notify(SW_CHANGED_ALL, document->data);
}

void sw_document_reset(SwDocument *document, SwProject *project)
{
    begin(document, project, NULL);
}

gboolean sw_document_open(SwDocument *document, const char *path, gboolean as_copy, GError **error)
{
    g_autofree char *checksum = NULL;
    SwProject *project = sw_project_load(path, &checksum, error);
    if (!project)
        return FALSE;
    g_autofree char *folder = sw_project_folder(path);
    begin(document, project, folder);
    document->checksum = g_steal_pointer(&checksum);
    document->path = as_copy ? NULL : g_canonicalize_filename(path, NULL);
    return TRUE;
}

void sw_document_restore(SwDocument *document, SwProject *project, const SwOrigin *origin)
{
    begin(document, project, origin->folder);
    g_clear_pointer(&document->saved, sw_node_unref);
    document->path = g_strdup(origin->path);
    document->checksum = g_strdup(origin->checksum);
}

static void mark_saved(SwDocument *document, const char *checksum)
{
    sw_node_unref(document->saved);
    document->saved = sw_node_ref(sw_document_project(document));
    sw_set_text(&document->checksum, checksum);
    document->notify(SW_CHANGED_FILE, document->data);
}

gboolean sw_document_reload(SwDocument *document, GError **error)
{
    g_autofree char *checksum = NULL;
    g_autoptr(SwProject) project = sw_project_load(document->path, &checksum, error);
    if (!project || !sw_document_submit(document, project, _("Reload"), error))
        return FALSE;
    mark_saved(document, checksum);
    return TRUE;
}

gboolean sw_document_file_has_changed(const SwDocument *document)
{
    g_autofree char *checksum = NULL;
    g_autofree char *text =
        document->path ? sw_text_read_file(document->path, &checksum, NULL) : NULL;
    return document->path && g_file_test(document->path, G_FILE_TEST_EXISTS) &&
           g_strcmp0(checksum, document->checksum) != 0;
}

static char *checksum_of(const SwProject *project)
{
    g_autofree char *text = sw_project_serialise(project);
    return g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);
}

gboolean sw_document_save(SwDocument *document, const char *path, GError **error)
{
    g_autofree char *folder = sw_project_folder(path);
    g_autoptr(SwProject) moved = sw_document_draft(document);
    sw_edit_move_folder(moved, document->folder, folder);
    if (!sw_project_save(moved, path, error))
        return FALSE;
    g_autofree char *checksum = checksum_of(moved);
    sw_set_text(&document->path, path);
    sw_set_text(&document->folder, folder);
    sw_document_submit(document, moved, _("Move to another folder"), NULL);
    mark_saved(document, checksum);
    return TRUE;
}

gboolean sw_document_is_modified(const SwDocument *document)
{
    return document->saved != sw_document_project(document);
}

char *sw_document_checksum(const SwDocument *document)
{
    if (document->checksum && !sw_document_is_modified(document))
        return g_strdup(document->checksum);
    return checksum_of(sw_document_project(document));
}

const SwProject *sw_document_project(const SwDocument *document)
{
    return sw_history_current(document->history);
}

SwProject *sw_document_draft(const SwDocument *document)
{
    return sw_history_draft(document->history);
}

gboolean sw_document_submit(SwDocument *document, SwProject *draft, const char *label,
                            GError **error)
{
    if (!sw_history_submit(document->history, draft, label, error))
        return FALSE;
    model_changed(document);
    return TRUE;
}

void sw_document_go(SwDocument *document, int direction)
{
    sw_history_go(document->history, direction);
    model_changed(document);
}

void sw_document_recompute(SwDocument *document)
{
    g_clear_pointer(&document->by_hand, sw_placement_free);
    sw_sight_clear(&document->sight);
    sw_runner_forget(document->runner);
    model_changed(document);
}

void sw_document_select(SwDocument *document, GHashTable *selection)
{
    take_selection(document, selection);
    const SwNode *node = sw_document_selected(document);
    const SwNode *section = sw_node_enclosing(node, &SwSectionType),
                 *bridge = sw_node_enclosing(node, &SwBridgeType);
    SwChanges changes = SW_CHANGED_SELECTION;
    if (section && section != (const SwNode *)sw_document_section(document)) {
        document->zone_x = NAN;
        document->zone_sign = MAX(document->zone_sign, SW_SAGGING);
    }
    gboolean other_bridge = bridge && bridge != (const SwNode *)sw_document_bridge(document);
    for (const SwNode *part = node; part; part = part->parent)
        g_hash_table_insert(document->picked, (gpointer)part->type, GUINT_TO_POINTER(part->uid));
    if (other_bridge) {
        sw_document_set_focus(document, (SwFocus){0});
        changes |= SW_CHANGED_RESULTS;
    }
    const SwNode *variant = sw_node_enclosing(node, &SwVariantType);
    document->variant = variant ? variant->uid : document->variant;

    document->notify(changes, document->data);
}

void sw_document_select_one(SwDocument *document, guint uid)
{
    g_autoptr(GHashTable) selection = sw_selection_new();
    g_hash_table_add(selection, GUINT_TO_POINTER(uid));
    sw_document_select(document, selection);
}

const SwNode *sw_document_selected(const SwDocument *document)
{
    g_autoptr(GPtrArray) nodes =
        sw_selection_nodes(document->selection, sw_document_project(document));
    return nodes->len > 0 ? nodes->pdata[0] : &sw_document_project(document)->node;
}

gconstpointer sw_document_pick(const SwDocument *document, const SwType *type)
{
    const SwNode *parent = &sw_document_project(document)->node;
    guint uid = GPOINTER_TO_UINT(g_hash_table_lookup(document->picked, type));
    if (!sw_types_include(parent->type->children, type))
        parent = sw_document_pick(document, &SwBridgeType);
    if (!parent)
        return NULL;
    SW_EACH_CHILD (item, parent)
        if (item->uid == uid)
            return item;
    return sw_node_seek(parent->first, type);
}

const SwSection *sw_document_section(const SwDocument *document)
{
    return sw_document_pick(document, &SwSectionType);
}

const SwBridge *sw_document_bridge(const SwDocument *document)
{
    return sw_document_pick(document, &SwBridgeType);
}

const SwVariant *sw_document_variant(const SwDocument *document)
{
    const SwBridge *bridge = sw_document_bridge(document);
    const SwStaging *staging = bridge ? SW_CHILD(SwStaging, bridge) : NULL;
    const SwStaged *staged = document->sight.result ? document->sight.result->staged : NULL;
    if (!staging || (staged && staged->best && staged->best->node.uid == document->variant))
        return NULL;
    const SwVariant *picked = sw_node_find_uid(staging, document->variant);
    return picked ? picked : sw_staging_built(staging);
}

void sw_document_set_variant(SwDocument *document, guint uid)
{
    document->variant = uid;
    sw_document_select_one(document, uid);
}

void sw_document_set_step(SwDocument *document, int step, gboolean summed)
{
    document->step = step;
    document->summed = summed;
    document->notify(SW_CHANGED_FOCUS, document->data);
}

void sw_document_set_focus(SwDocument *document, SwFocus focus)
{
    document->focus = focus;
    refresh_sight(document);
    document->notify(SW_CHANGED_FOCUS, document->data);
}

void sw_document_set_zone(SwDocument *document, double x, int sign)
{
    document->zone_x = x;
    document->zone_sign = sign;
    document->notify(SW_CHANGED_FOCUS, document->data);
}

void sw_document_place_by_hand(SwDocument *document, SwPlacement *placement)
{
    sw_placement_free(document->by_hand);
    document->by_hand = placement;
    document->notify(SW_CHANGED_FOCUS, document->data);
}

void sw_document_set_units(SwDocument *document, SwUnits units)
{
    document->units = units;
    document->notify(SW_CHANGED_RESULTS, document->data);
}
