#include "staging/girder.h"

#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

enum { PLACES_IN_SPAN = 20 };

static void piece_clear(gpointer piece)
{
    sw_composite_free(((SwPiece *)piece)->section);
}

static gboolean find_supports(SwStagedGirder *girder, const SwMesh *mesh, const SwMeshGirder *line,
                              GError **error)
{
    gboolean plain = TRUE;
    for (int i = 0, last = (int)line->members->len; i <= last; i++) {
        const SwMeshNode *node = SW_MESH_NODE(mesh, sw_girder_node(mesh, line, i));
        if (node->support != SW_FREE)
            sw_doubles_add(girder->supports, sw_doubles(line->at)[i]);
        plain &= node->support != SW_CLAMPED && node->spring == 0 &&
                 (node->support != SW_FREE || (i > 0 && i < last));
        plain &=
            i == last || SW_MESH_MEMBER(mesh, sw_girder_member(line, i))->hinges == SW_NO_HINGE;
    }
    return plain || sw_node_fail(girder->staging, NULL, error,
                                 _("Girder %d has a cantilever, a hinge, a spring or a clamp. "
                                   "Staging needs plain supports at both ends."),
                                 girder->number);
}

static SwSlabRoom room_of(const SwMesh *mesh, const SwMeshGirder *line, double span)
{
    double x, y, other;
    sw_girder_point(mesh, line, sw_girder_length(line) / 2, &x, &y);
    SwSlabRoom room = {span, {y - mesh->from, mesh->to - y}, {TRUE, TRUE}};
    for (guint i = 0; i < mesh->girders->len; i++) {
        sw_girder_point(mesh, SW_MESH_GIRDER(mesh, i),
                        sw_girder_length(SW_MESH_GIRDER(mesh, i)) / 2, &x, &other);
        if (fabs(other - y) > SW_SAME_PLACE && fabs(other - y) <= room.reach[other > y]) {
            room.reach[other > y] = fabs(other - y);
            room.cantilever[other > y] = FALSE;
        }
    }
    return room;
}

static gboolean shorten(const SwStagedGirder *girder, const SwComposite *section, double strain,
                        double modulus, SwNorms *norms, SwBent *bent, GError **error)
{
    SwState state = {modulus, 1};
    SwFreeStrain free = sw_slab_strain(section, state, -strain, -strain);
    *bent = sw_composite_bend(section, state, 0, &free);
    if (!girder->staging->nonlinear)
        return TRUE;
    if (isnan(section->cracking_stress))
        return sw_node_fail(section->concrete_material->node, "rbt-ser", error,
                            _("The nonlinear model needs its class or its Rbt,ser."));
    return sw_shortening_nonlinear(section, strain, norms, bent) ||
           sw_node_fail(girder->staging, "model", error,
                        _("The section did not balance under the slab's shortening. Use the "
                          "elastic model."));
}

static gboolean impose(const SwStagedGirder *girder, SwPiece *piece, SwNorms *norms, GError **error)
{
    const SwStaging *staging = girder->staging;
    double shrinkage = isnan(staging->shrinkage)
                           ? sw_norms_get(norms, "shrinkage", staging->precast ? "precast" : "cast")
                           : staging->shrinkage;
    for (int i = 0; i < SW_TEMPERATURE_CASES; i++)
        piece->temperature[i] = sw_temperature_primary(piece->section, i, staging->shaded, norms);
    return shorten(girder, piece->section, shrinkage, girder->shrinkage_modulus, norms,
                   &piece->shrinkage, error) &&
           shorten(girder, piece->section, girder->heating, 1 / (1 + piece->section->creep), norms,
                   &piece->heating, error);
}

static const SwSection *section_at(const SwMesh *mesh, const SwMeshGirder *line, double x)
{
    return SW_MESH_MEMBER(mesh, sw_girder_member(line, sw_girder_member_index(line, x)))->section;
}

static GArray *piece_bounds(const SwStagedGirder *girder, const SwMesh *mesh,
                            const SwMeshGirder *line)
{
    GArray *bounds = g_array_copy(girder->supports);
    g_autoptr(GArray) changes = sw_doubles_new();
    const SwSection *last = NULL;
    for (int i = 0; i < (int)line->members->len; i++) {
        const SwSection *section = SW_MESH_MEMBER(mesh, sw_girder_member(line, i))->section;
        if (section != last) {
            sw_doubles_add(bounds, sw_doubles(line->at)[i]);
            sw_section_add_changes(section, changes);
        }
        last = section;
    }
    for (guint i = 0; i < changes->len; i++)
        sw_doubles_add(bounds, CLAMP(sw_doubles(changes)[i], 0, sw_girder_length(line)));
    sw_doubles_sort_unique(bounds, SW_SAME_PLACE);
    return bounds;
}

static gboolean add_pieces(SwStagedGirder *girder, const SwMesh *mesh, const SwMeshGirder *line,
                           SwNorms *norms, GError **error)
{
    g_autoptr(GArray) bounds = piece_bounds(girder, mesh, line);
    g_array_append_vals(girder->places, bounds->data, bounds->len);
    for (guint i = 0; i + 1 < bounds->len; i++) {
        SwPiece piece = {.from = sw_doubles(bounds)[i], .to = sw_doubles(bounds)[i + 1]};
        double middle = (piece.from + piece.to) / 2;
        const double *span =
            sw_doubles(girder->supports) +
            sw_find_interval(sw_doubles(girder->supports), (int)girder->supports->len, middle);
        piece.section = sw_composite_new(section_at(mesh, line, middle), middle,
                                         room_of(mesh, line, span[1] - span[0]), norms, error);
        g_array_append_val(girder->pieces, piece);
        if (!piece.section || !impose(girder, SW_PIECE(girder, i), norms, error))
            return FALSE;
    }
    return TRUE;
}

static void add_places(SwStagedGirder *girder, const SwMeshGirder *line)
{
    g_array_append_vals(girder->places, line->at->data, line->at->len);
    for (int span = 0; span < sw_staged_spans(girder); span++)
        for (int i = 1; i < PLACES_IN_SPAN; i++)
            sw_doubles_add(girder->places,
                           sw_staged_place(girder, span, (double)i / PLACES_IN_SPAN));
    SW_EACH (SwGauge, gauge, girder->staging)
        sw_doubles_add(girder->places, gauge->x);
    SW_EACH (SwStuds, studs, girder->staging) {
        sw_doubles_add(girder->places, fmax(studs->from, 0));
        sw_doubles_add(girder->places, fmax(studs->to, 0));
    }
}

SwStagedGirder *sw_staged_girder_new(const SwMesh *mesh, int number, double degrees, SwNorms *norms,
                                     GError **error)
{
    const SwStaging *staging = SW_CHILD(SwStaging, mesh->bridge);
    const SwMeshGirder *line = sw_mesh_girder(mesh, number);
    g_autoptr(SwStagedGirder) girder = g_new(SwStagedGirder, 1);
    *girder =
        (SwStagedGirder){.staging = staging,
                         .number = number,
                         .supports = sw_doubles_new(),
                         .places = sw_doubles_new(),
                         .pieces = g_array_new(FALSE, FALSE, sizeof(SwPiece)),
                         .steel = number == staging->girder ? staging->steel : NAN,
                         .heating = degrees * sw_norms_get(norms, "self-heating", "expansion"),
                         .shrinkage_modulus = sw_norms_get(norms, "shrinkage", "modulus"),
                         .ageing = sw_norms_get(norms, "creep", "ageing"),
                         .stiffening = sw_norms_get(norms, "cracks", "stiffening")};
    g_array_set_clear_func(girder->pieces, piece_clear);
    if (!find_supports(girder, mesh, line, error) ||
        !sw_validate_pours(staging, sw_girder_length(line), error) ||
        !add_pieces(girder, mesh, line, norms, error))
        return NULL;
    add_places(girder, line);
    return g_steal_pointer(&girder);
}

void sw_staged_girder_free(SwStagedGirder *girder)
{
    if (!girder)
        return;
    g_array_unref(girder->supports);
    g_array_unref(girder->places);
    g_array_unref(girder->pieces);
    g_free(girder);
}

const SwPiece *sw_staged_piece(const SwStagedGirder *girder, double x)
{
    guint index = 0;
    while (index + 1 < girder->pieces->len && x > SW_PIECE(girder, index)->to)
        index++;
    return SW_PIECE(girder, index);
}

int sw_staged_spans(const SwStagedGirder *girder)
{
    return (int)girder->supports->len - 1;
}

double sw_staged_length(const SwStagedGirder *girder)
{
    return sw_doubles(girder->supports)[sw_staged_spans(girder)];
}

double sw_staged_place(const SwStagedGirder *girder, int span, double fraction)
{
    return sw_lerp(sw_doubles(girder->supports)[span], sw_doubles(girder->supports)[span + 1],
                   fraction);
}
