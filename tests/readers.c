#include "readers.h"

#include "base/text.h"
#include "deck/surface-file.h"
#include "edit/import.h"
#include "io/project-file.h"
#include "io/vehicle-file.h"
#include "model/validate.h"
#include "support.h"

static void assert_explained(gconstpointer result, GError **error)
{
    g_assert_true((result == NULL) != (*error == NULL));
    g_assert_true(result || g_utf8_validate((*error)->message, -1, NULL));
    g_clear_error(error);
}

/* Saving may round the sixteenth digit once, and no more. */
static void assert_reopens(const SwProject *project)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *saved = sw_project_serialise(project);
    g_autoptr(SwProject) again = sw_project_parse(saved, &error);
    g_assert_no_error(error);
    g_autofree char *resaved = sw_project_serialise(again);
    g_autoptr(SwProject) third = sw_project_parse(resaved, NULL);
    g_assert_true(sw_node_equal(again, third));
}

static void feed_project(const char *text)
{
    GError *error = NULL;
    g_autoptr(SwProject) project = sw_project_parse(text, &error);
    assert_explained(project, &error);
    if (!project)
        return;
    assert_reopens(project);
    SW_EACH_CHILD (item, project) {
        assert_explained(sw_validate(item, &error) ? item : NULL, &error);
        if (SW_IS(item, SwBridge))
            sw_mesh_free(sw_mesh_sketch((const SwBridge *)item));
    }
}

static SwProject *host(void)
{
    static SwProject *project;
    if (!project)
        project = project_of(
            MATERIALS
            "<section id='g' e='3e4' g='1e4' i='1' j='1'/><section id='d' unit='mm'/>"
            "<ice id='i' temperature='-3' wind='20' span='9'><record maxima='1 1 1'/></ice>"
            "<bridge id='b' kind='steel'><deck spans='10' from='-3' to='3'/></bridge>");
    return sw_node_copy(project);
}

static void feed_pasted(const char *text)
{
    GError *error = NULL;
    const SwType *types[] = {&SwBarType, &SwPolygonType, &SwConcreteType, &SwIceRecordType};
    for (guint i = 0; i < G_N_ELEMENTS(types); i++) {
        g_autoptr(SwProject) project = host();
        gboolean pasted =
            types[i] == &SwIceRecordType
                ? sw_edit_paste_record(SW_CHILD(SwIceRecord, SW_CHILD(SwIce, project)), text,
                                       &error)
                : sw_edit_paste(i < 2 ? (gpointer)SW_FIND(SwSection, project, "d") : project,
                                types[i], text, &error);
        assert_explained(pasted ? project : NULL, &error);
        if (pasted)
            assert_reopens(project);
    }
}

static void feed_csv(const char *text)
{
    GError *error = NULL;
    g_autoptr(SwSurface) surface = sw_surface_parse(text, &error);
    assert_explained(surface, &error);
    if (surface)
        g_assert_true(isfinite(sw_surface_at(surface, surface->u[0], surface->y[0])));
    g_autoptr(SwProject) project = host();
    SwVehicle *vehicle = sw_vehicle_parse(text, "truck.csv", NULL, &error);
    assert_explained(vehicle, &error);
    if (vehicle) {
        sw_edit_adopt(project, vehicle);
        assert_reopens(project);
    }
    feed_pasted(text);
}

static void feed_dxf(const char *text)
{
    GError *error = NULL;
    g_autoptr(SwDxf) dxf = sw_dxf_parse(text, &error);
    assert_explained(dxf, &error);
    for (int i = 0; dxf && i < 2; i++) {
        g_autoptr(SwProject) project = host();
        SwImport import = {.node.type = i ? &SwGrillageImportType : &SwSectionImportType,
                           .material = "c",
                           .rebar = "r",
                           .girder_section = "g",
                           .cross_section = "g"};
        const SwNode *made = sw_import(&import, dxf, project, &error);
        assert_explained(made, &error);
        if (made)
            assert_reopens(project);
    }
}

static void feed_quantity(const char *text)
{
    GError *error = NULL;
    for (SwQuantity quantity = SW_NUMBER; quantity <= SW_PERCENT; quantity++) {
        double value = NAN, again = NAN;
        gboolean read = sw_quantity_parse(text, quantity, 1, &value, &error);
        assert_explained(read ? text : NULL, &error);
        if (!read)
            continue;
        g_assert_true(sw_quantity_parse(sw_exact(value).text, quantity, 1, &again, NULL));
        assert_near(again, value, 1e-14);
        g_assert_true(g_utf8_validate(sw_with_unit(value, quantity, SW_UNITS_TF).text, -1, NULL));
    }
}

const Reader readers[] = {{"project", feed_project},
                          {"csv", feed_csv},
                          {"dxf", feed_dxf},
                          {"quantity", feed_quantity},
                          {0}};

void feed_reader(const Reader *reader, const char *bytes, gsize length)
{
    GError *error = NULL;
    g_autofree char *text = sw_text_decode(bytes, length, &error);
    assert_explained(text, &error);
    if (text)
        reader->feed(text);
}
