#include "section/potential.h"

#include "base/band.h"
#include "base/numeric.h"

static int next_side(int side)
{
    return side - side % 3 + (side + 1) % 3;
}

/* Corners are joined only across shared edges, so parts that touch at a point stay apart. */
static void number_nodes(SwPotential *potential, const int *across)
{
    int n_sides = 3 * potential->n_elements;
    g_autofree int *corners = sw_sets_new(n_sides);
    for (int side = 0; side < n_sides; side++)
        if (across[side] >= 0)
            sw_sets_join(corners, side, next_side(across[side]));
    SwElement *elements = potential->elements;
    for (int side = 0; side < n_sides; side++) {
        int first = sw_sets_find(corners, side), twin = across[side];
        elements[side / 3].node[side % 3] =
            first == side ? potential->n_nodes++ : elements[first / 3].node[first % 3];
        elements[side / 3].node[3 + side % 3] =
            twin < 0 || twin > side ? potential->n_nodes++ : elements[twin / 3].node[3 + twin % 3];
    }
}

static void find_bodies_and_loops(SwPotential *potential, const int *across)
{
    g_autofree int *loops = sw_sets_new(potential->n_nodes);
    g_autofree gboolean *on_boundary = g_new0(gboolean, potential->n_nodes);
    potential->body = sw_sets_new(potential->n_nodes);
    potential->loop = g_new(int, potential->n_nodes);
    for (int side = 0; side < 3 * potential->n_elements; side++) {
        const int *node = potential->elements[side / 3].node;
        int start = node[side % 3], middle = node[3 + side % 3], end = node[(side + 1) % 3];
        sw_sets_join(potential->body, start, middle);
        sw_sets_join(potential->body, start, end);
        if (across[side] < 0) {
            sw_sets_join(loops, start, middle);
            sw_sets_join(loops, start, end);
            on_boundary[start] = on_boundary[middle] = TRUE;
        }
    }
    for (int i = 0; i < potential->n_nodes; i++) {
        potential->body[i] = sw_sets_find(potential->body, i);
        potential->loop[i] = on_boundary[i] ? sw_sets_find(loops, i) : -1;
    }
}

static void shape_element(SwElement *element, const SwPoint corner[3])
{
    double twice_area = (corner[1].y - corner[0].y) * (corner[2].z - corner[0].z) -
                        (corner[2].y - corner[0].y) * (corner[1].z - corner[0].z);
    SwPoint slope[3]; /* of the area coordinates */
    for (int k = 0; k < 3; k++) {
        SwPoint a = corner[(k + 1) % 3], b = corner[(k + 2) % 3];
        slope[k] = (SwPoint){(a.z - b.z) / twice_area, (b.y - a.y) / twice_area};
        element->at[k] = (SwPoint){(a.y + b.y) / 2, (a.z + b.z) / 2};
    }
    element->share = twice_area / 6;
    for (int point = 0; point < SW_ELEMENT_POINTS; point++) {
        for (int k = 0, next = 1; k < 3; k++, next = (k + 1) % 3) {
            double own = k == point ? 0 : 0.5, other = next == point ? 0 : 0.5;
            element->gradient[point][k] =
                (SwPoint){(4 * own - 1) * slope[k].y, (4 * own - 1) * slope[k].z};
            element->gradient[point][3 + k] =
                (SwPoint){4 * (own * slope[next].y + other * slope[k].y),
                          4 * (own * slope[next].z + other * slope[k].z)};
        }
    }
}

SwPotential *sw_potential_new(const SwTriangles *mesh)
{
    SwPotential *potential = g_new0(SwPotential, 1);
    potential->n_elements = (int)mesh->triangles->len;
    potential->elements = g_new0(SwElement, potential->n_elements);
    g_autofree int *across = g_new0(int, (gsize)3 * potential->n_elements);
    for (int i = 0; i < potential->n_elements; i++) {
        SwPoint corner[3];
        for (int k = 0; k < 3; k++) {
            corner[k] = sw_triangles_corner(mesh, i, k);
            across[3 * i + k] = sw_triangles_across(mesh, 3 * i + k);
        }
        shape_element(&potential->elements[i], corner);
    }
    number_nodes(potential, across);
    find_bodies_and_loops(potential, across);
    return potential;
}

void sw_potential_free(SwPotential *potential)
{
    if (!potential)
        return;
    g_free(potential->elements);
    g_free(potential->body);
    g_free(potential->loop);
    g_free(potential);
}

SwPoint sw_element_gradient(const SwElement *element, int point, const double *u)
{
    SwPoint sum = {0, 0};
    for (int k = 0; k < SW_ELEMENT_NODES; k++) {
        sum.y += element->gradient[point][k].y * u[element->node[k]];
        sum.z += element->gradient[point][k].z * u[element->node[k]];
    }
    return sum;
}

/* The first `banded` unknowns are single nodes. Each of the `tied` that follow is a whole loop,
 * which would spoil the band, so its column is kept apart. */
typedef struct {
    int *unknown; /* for each node; -1 where u = 0 */
    int banded, tied;
    SwBand *band;
    double *load;    /* banded + tied */
    double *columns; /* tied × (banded + tied) */
} System;

static double *tied_column(const System *system, int index)
{
    return &system->columns[(gsize)index * (system->banded + system->tied)];
}

/* u is fixed at one node, or on one loop, of each body. */
static void number_unknowns(System *system, const SwPotential *potential, SwBoundary boundary)
{
    g_autofree gboolean *fixed = g_new0(gboolean, potential->n_nodes);
    int *unknown = system->unknown = g_new(int, potential->n_nodes);
    gboolean level = boundary == SW_LEVEL_BOUNDARY;
    for (int i = 0; i < potential->n_nodes; i++) {
        gboolean single = level ? potential->loop[i] < 0 : potential->body[i] != i;
        unknown[i] = single ? system->banded++ : -1;
    }
    for (int i = 0; i < potential->n_nodes && level; i++) {
        if (potential->loop[i] == i && fixed[potential->body[i]])
            unknown[i] = system->banded + system->tied++;
        else if (potential->loop[i] == i)
            fixed[potential->body[i]] = TRUE;
        else if (potential->loop[i] >= 0)
            unknown[i] = unknown[potential->loop[i]];
    }
}

/* Renumbers the banded unknowns, and returns the half-width. */
static int narrow_band(System *system, const SwPotential *potential)
{
    int n = SW_ELEMENT_NODES * potential->n_elements, width = 0;
    g_autofree int *groups = g_new(int, n);
    for (int i = 0; i < n; i++) {
        int node = potential->elements[i / SW_ELEMENT_NODES].node[i % SW_ELEMENT_NODES];
        groups[i] = system->unknown[node] < system->banded ? system->unknown[node] : -1;
    }
    g_autofree int *order =
        sw_band_order(system->banded, groups, potential->n_elements, SW_ELEMENT_NODES);
    for (int i = 0; i < potential->n_nodes; i++)
        if (system->unknown[i] >= 0 && system->unknown[i] < system->banded)
            system->unknown[i] = order[system->unknown[i]];
    for (int i = 0; i < n; i++)
        for (int k = i - i % SW_ELEMENT_NODES; k < i; k++)
            if (groups[i] >= 0 && groups[k] >= 0)
                width = MAX(width, ABS(order[groups[i]] - order[groups[k]]));
    return width;
}

static double dot(SwPoint a, SwPoint b)
{
    return a.y * b.y + a.z * b.z;
}

static void add_row(System *system, const SwElement *element, int own)
{
    int row = system->unknown[element->node[own]];
    double scale = element->weight * element->share;
    for (int point = 0; point < SW_ELEMENT_POINTS; point++)
        system->load[row] += scale * dot(element->gradient[point][own], element->target[point]);
    for (int k = 0; k < SW_ELEMENT_NODES; k++) {
        int column = system->unknown[element->node[k]];
        double sum = 0;
        for (int point = 0; point < SW_ELEMENT_POINTS; point++)
            sum += scale * dot(element->gradient[point][own], element->gradient[point][k]);
        if (column >= system->banded)
            tied_column(system, column - system->banded)[row] += sum;
        else if (column >= 0 && row < system->banded)
            sw_band_add(system->band, row, column, sum);
    }
}

static double banded_dot(const System *system, const double *a, const double *b)
{
    double sum = 0;
    for (int i = 0; i < system->banded; i++)
        sum += a[i] * b[i];
    return sum;
}

/* Solves the Schur complement (C − Bᵀ·A⁻¹·B)·c = g − Bᵀ·A⁻¹·f, and leaves f − B·c as the load. */
static gboolean solve_tied(System *system)
{
    g_autoptr(SwBand) schur = sw_band_new(system->tied, system->tied - 1);
    double *constants = system->load + system->banded;
    for (int i = 0; i < system->tied; i++) {
        const double *column = tied_column(system, i);
        g_autofree double *solved = g_memdup2(column, (system->banded + 1) * sizeof(double));
        if (!schur || !sw_band_solve(system->band, solved))
            return FALSE;
        constants[i] -= banded_dot(system, solved, system->load);
        for (int k = 0; k < system->tied; k++)
            sw_band_add(schur, k, i,
                        column[system->banded + k] -
                            banded_dot(system, solved, tied_column(system, k)));
    }
    if (sw_band_factor(schur) >= 0 || !sw_band_solve(schur, constants))
        return FALSE;
    for (int i = 0; i < system->tied; i++)
        for (int k = 0; k < system->banded; k++)
            system->load[k] -= constants[i] * tied_column(system, i)[k];
    return TRUE;
}

static gboolean solve_system(System *system, const SwPotential *potential)
{
    for (int i = 0; i < potential->n_elements; i++)
        for (int k = 0; k < SW_ELEMENT_NODES; k++)
            if (system->unknown[potential->elements[i].node[k]] >= 0)
                add_row(system, &potential->elements[i], k);
    return sw_band_factor(system->band) < 0 && (system->tied == 0 || solve_tied(system)) &&
           sw_band_solve(system->band, system->load);
}

double *sw_potential_solve(const SwPotential *potential, SwBoundary boundary)
{
    System system = {0};
    number_unknowns(&system, potential, boundary);
    gsize n = system.banded + system.tied;
    g_autofree int *unknown = system.unknown;
    g_autoptr(SwBand) band = system.band =
        sw_band_new(system.banded, narrow_band(&system, potential));
    g_autofree double *load = system.load = g_new0(double, n + 1);
    G_GNUC_UNUSED g_autofree double *columns = system.columns = g_new0(double, n *system.tied + 1);
    if (!band || !solve_system(&system, potential))
        return NULL;
    double *u = g_new(double, potential->n_nodes);
    for (int i = 0; i < potential->n_nodes; i++)
        u[i] = unknown[i] < 0 ? 0 : load[unknown[i]];
    return u;
}
