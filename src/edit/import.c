#include "edit/import.h"

#include "base/error.h"
#include "base/file.h"
#include "base/numeric.h"
#include "base/text.h"
#include "model/schema.h"

#include <math.h>

static const SwChoice units[] = {{"drawing", N_("As the drawing says")},
                                 {"m", N_("Metres")},
                                 {"cm", N_("Centimetres")},
                                 {"mm", N_("Millimetres")},
                                 {0}};

#define SOURCE                                                                                     \
    TEXT(SwImport, layers, "layers", N_("Layers to take"), OPTIONAL),                              \
        CHOICE(SwImport, unit, "unit", N_("Unit"), .choices = units)
#define PICK(member, name, label, ...)                                                             \
    FIELD(SW_FIELD_REFERENCE, SwImport, member, name, label, .targets = TYPES(__VA_ARGS__))

static const SwField section_fields[] = {
    TEXT(SwNode, id, "id", N_("Name"), OPTIONAL),
    SOURCE,
    PICK(material, "material", N_("Material"), &SwConcreteType, &SwSteelType),
    PICK(rebar, "rebar", N_("Reinforcement"), &SwRebarType),
    {0},
};
const SwType SwSectionImportType = {.name = "section",
                                    .label = N_("Section from a Drawing"),
                                    .size = sizeof(SwImport),
                                    .fields = section_fields};

static const SwField grillage_fields[] = {
    PICK(bridge, "bridge", N_("Bridge"), &SwBridgeType),
    SOURCE,
    PICK(girder_section, "girders", N_("Section of the girders"), &SwSectionType),
    PICK(cross_section, "cross-members", N_("Section of the cross members"), &SwSectionType),
    {0},
};
const SwType SwGrillageImportType = {.name = "grillage",
                                     .label = N_("Grillage from a Drawing"),
                                     .size = sizeof(SwImport),
                                     .fields = grillage_fields};

static char *first_name(const SwProject *project, const SwType *type)
{
    const SwNode *first = sw_node_seek(project->node.first, type);
    return first ? g_strdup(first->id) : NULL;
}

/* The names of its layers, parted by commas. */
static char *list_layers(const SwDxf *dxf)
{
    enum { MOST_LISTED = 60 };
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    GString *names = g_string_new(NULL);
    for (guint i = 0; i < dxf->shapes->len && g_hash_table_size(seen) < MOST_LISTED; i++) {
        char *layer = ((SwDxfShape *)dxf->shapes->pdata[i])->layer;
        if (g_hash_table_add(seen, layer))
            g_string_append_printf(names, names->len ? ", %s" : "%s", layer);
    }
    return g_string_free(g_string_append(names, g_hash_table_size(seen) < MOST_LISTED ? "" : "…"),
                         FALSE);
}

SwImport *sw_import_new(const SwType *type, SwProject *project, const SwDxf *dxf, const char *path)
{
    SwImport *import = sw_node_new(type, project);
    import->layers = list_layers(dxf);
    if (g_str_has_suffix(import->layers, "…"))
        g_clear_pointer(&import->layers, g_free);
    if (type == &SwGrillageImportType) {
        import->girder_section = first_name(project, &SwSectionType);
        return import;
    }
    import->node.id = sw_file_stem(path);
    import->material =
        first_name(project, SW_CHILD(SwConcrete, project) ? &SwConcreteType : &SwSteelType);
    import->rebar = first_name(project, &SwRebarType);
    return import;
}

SwNode *sw_import(const SwImport *import, const SwDxf *dxf, SwProject *project, GError **error)
{
    if (import->node.type == &SwSectionImportType)
        return SW_NODE(sw_import_section(import, dxf, project, error));
    SwBridge *bridge = import->bridge || SW_COUNT(SwBridge, project) > 1
                           ? SW_FIND(SwBridge, project, import->bridge)
                           : SW_CHILD(SwBridge, project);
    if (!bridge)
        sw_fail(error, _("Name the bridge that is to have the grillage."));
    return bridge ? SW_NODE(sw_import_grillage(import, dxf, bridge, error)) : NULL;
}

static gboolean choose_shapes(SwTracing *tracing, const SwImport *import, const SwDxf *dxf,
                              GError **error)
{
    g_auto(GStrv) layers = g_strsplit(import->layers ? import->layers : "", ",", -1);
    g_autofree gboolean *found = g_new0(gboolean, g_strv_length(layers) + 1);
    for (guint i = 0; i < dxf->shapes->len; i++) {
        SwDxfShape *shape = dxf->shapes->pdata[i];
        gboolean chosen = !*layers;
        for (int k = 0; layers[k]; k++)
            if (sw_names_match(layers[k], shape->layer))
                chosen = found[k] = TRUE;
        if (chosen)
            g_ptr_array_add(tracing->shapes, shape);
    }
    g_autofree char *known = list_layers(dxf);
    for (int k = 0; layers[k]; k++)
        if (!found[k])
            return sw_fail(error, _("“%s” is not known. Choose one of: %s."), g_strstrip(layers[k]),
                           known);
    return TRUE;
}

gboolean sw_tracing_init(SwTracing *tracing, const SwImport *import, const SwDxf *dxf,
                         GError **error)
{
    *tracing = (SwTracing){g_ptr_array_new(),
                           import->unit ? 1 / sw_length_unit_per_metre(import->unit - 1)
                                        : sw_dxf_metres_per_unit(dxf),
                           sw_box_empty(),
                           {0, 0}};
    if (isnan(tracing->scale))
        return sw_fail(error, _("The drawing does not name its unit. Choose one."));
    if (!choose_shapes(tracing, import, dxf, error))
        return FALSE;
    for (guint i = 0; i < tracing->shapes->len; i++) {
        const SwDxfShape *shape = tracing->shapes->pdata[i];
        if (shape->kind == SW_DXF_FOREIGN) {
            sw_fail(
                error,
                _("The %s on layer “%s” cannot be read. Explode it into flat lines and arcs, or "
                  "leave its layer out."),
                shape->entity, shape->layer);
            return sw_error_at_line(error, shape->line);
        }
        gboolean is_mark =
            SW_NODE(import)->type == &SwGrillageImportType && shape->kind == SW_DXF_CIRCLE;
        for (guint k = 0; !is_mark && k < shape->points->len; k++) {
            SwPoint point = g_array_index(shape->points, SwPoint, k);
            sw_box_include(&tracing->box, point.y * tracing->scale, point.z * tracing->scale);
        }
    }
    return tracing->box.left <= tracing->box.right ||
           sw_fail(error, _("The drawing holds no lines. Choose another file."));
}

void sw_tracing_clear(SwTracing *tracing)
{
    g_clear_pointer(&tracing->shapes, g_ptr_array_unref);
}

gboolean sw_tracing_holds_origin(const SwTracing *tracing)
{
    SwBox box = tracing->box;
    double across = (box.right - box.left) / 4, up = (box.top - box.bottom) / 4;
    return box.left <= across && box.right >= -across && box.bottom <= up && box.top >= -up;
}

SwPoint sw_tracing_point(const SwTracing *tracing, SwPoint drawn)
{
    return (SwPoint){sw_tidy(drawn.y * tracing->scale + tracing->shift.y),
                     sw_tidy(drawn.z * tracing->scale + tracing->shift.z)};
}
