#include "deck/rails.h"

#include "base/numeric.h"

#include <math.h>

static void add_rail(SwRails *rails, const SwMesh *mesh, int from, int to, int member)
{
    SwRail rail = {from,
                   to,
                   member,
                   {sw_mesh_u(mesh, from), sw_mesh_u(mesh, to)},
                   {SW_MESH_NODE(mesh, from)->y, SW_MESH_NODE(mesh, to)->y}};
    const double *bounds = sw_doubles(rails->bounds);
    double low = fmin(rail.u[0], rail.u[1]), high = fmax(rail.u[0], rail.u[1]);
    for (guint i = sw_find_interval(bounds, (int)rails->bounds->len, low); i < rails->strips->len;
         i++) {
        double middle = (bounds[i] + bounds[i + 1]) / 2;
        GArray *strip = rails->strips->pdata[i];
        if (middle > high)
            break;
        if (middle > low)
            rails->most_rails = MAX(rails->most_rails, (int)g_array_append_val(strip, rail)->len);
    }
}

static int compare_across(gconstpointer a, gconstpointer b, gpointer mesh)
{
    double left = SW_MESH_NODE((SwMesh *)mesh, *(const int *)a)->y;
    double right = SW_MESH_NODE((SwMesh *)mesh, *(const int *)b)->y;
    return (left > right) - (left < right);
}

static void close_end(SwRails *rails, const SwMesh *mesh, gboolean end)
{
    int n = (int)mesh->girders->len;
    g_autofree int *nodes = g_new(int, n);
    for (int i = 0; i < n; i++) {
        const SwMeshGirder *girder = SW_MESH_GIRDER(mesh, i);
        nodes[i] = sw_girder_node(mesh, girder, end ? (int)girder->members->len : 0);
    }
    g_qsort_with_data(nodes, n, sizeof(int), compare_across, (gpointer)mesh);
    for (int i = 0; i + 1 < n; i++)
        add_rail(rails, mesh, nodes[i], nodes[i + 1], -1);
}

SwRails *sw_rails_new(const SwMesh *mesh)
{
    SwRails *rails = g_new0(SwRails, 1);
    rails->bounds = sw_doubles_new();
    rails->strips = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (int i = 0; i < (int)mesh->nodes->len; i++) {
        sw_doubles_add(rails->bounds, sw_mesh_u(mesh, i));
        if (sw_mesh_u(mesh, i) < sw_mesh_u(mesh, rails->first_node))
            rails->first_node = i;
        if (sw_mesh_u(mesh, i) > sw_mesh_u(mesh, rails->last_node))
            rails->last_node = i;
    }
    sw_doubles_sort_unique(rails->bounds, SW_SAME_PLACE);
    for (guint i = 1; i < rails->bounds->len; i++)
        g_ptr_array_add(rails->strips, g_array_new(FALSE, FALSE, sizeof(SwRail)));
    for (int i = 0; i < (int)mesh->members->len; i++) {
        const SwMeshMember *member = SW_MESH_MEMBER(mesh, i);
        if (member->girder || (mesh->drawn && !member->diaphragm))
            add_rail(rails, mesh, member->from, member->to, i);
    }
    close_end(rails, mesh, FALSE);
    close_end(rails, mesh, TRUE);
    return rails;
}

void sw_rails_free(SwRails *rails)
{
    if (!rails)
        return;
    g_array_unref(rails->bounds);
    g_ptr_array_unref(rails->strips);
    g_free(rails);
}

const GArray *sw_rails_at(const SwRails *rails, double u)
{
    const double *bounds = sw_doubles(rails->bounds);
    int n = (int)rails->bounds->len;
    return u < bounds[0] || u > bounds[n - 1]
               ? NULL
               : rails->strips->pdata[sw_find_interval(bounds, n, u)];
}
