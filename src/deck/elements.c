#include "deck/elements.h"

#include <math.h>

#define DRILLING                                                                                   \
    1e-3 /* of the shear stiffness: ties the turn about the vertical to the membrane               \
          */

enum { INNER = 4, ALL = SW_QUAD_FREEDOMS + INNER };

static const double corner_r[] = {-1, 1, 1, -1}, corner_s[] = {-1, -1, 1, 1};

/* In axes whose x runs along the deck. */
typedef struct {
    double x[4], y[4];
    double c, s;
} Local;

typedef struct {
    double n[4], dx[4], dy[4];
    double jacobian[2][2], det;
} Shape;

typedef double Row[ALL];

static Local localise(const SwQuad *quad)
{
    const SwPoint *p = quad->corners;
    double along_x = p[1].y + p[2].y - p[0].y - p[3].y, along_y = p[1].z + p[2].z - p[0].z - p[3].z;
    Local local = {.c = along_x / hypot(along_x, along_y), along_y / hypot(along_x, along_y)};
    for (int i = 0; i < 4; i++) {
        local.x[i] = local.c * (p[i].y - p[0].y) + local.s * (p[i].z - p[0].z);
        local.y[i] = local.c * (p[i].z - p[0].z) - local.s * (p[i].y - p[0].y);
    }
    return local;
}

static Shape shape_at(const Local *local, double r, double s)
{
    Shape shape = {0};
    double dr[4], ds[4], (*j)[2] = shape.jacobian;
    for (int i = 0; i < 4; i++) {
        shape.n[i] = (1 + r * corner_r[i]) * (1 + s * corner_s[i]) / 4;
        dr[i] = corner_r[i] * (1 + s * corner_s[i]) / 4;
        ds[i] = corner_s[i] * (1 + r * corner_r[i]) / 4;
        j[0][0] += dr[i] * local->x[i];
        j[0][1] += dr[i] * local->y[i];
        j[1][0] += ds[i] * local->x[i];
        j[1][1] += ds[i] * local->y[i];
    }
    shape.det = j[0][0] * j[1][1] - j[0][1] * j[1][0];
    for (int i = 0; i < 4; i++) {
        shape.dx[i] = (j[1][1] * dr[i] - j[0][1] * ds[i]) / shape.det;
        shape.dy[i] = (j[0][0] * ds[i] - j[1][0] * dr[i]) / shape.det;
    }
    return shape;
}

static void add_product(Row *k, double weight, const Row a, const Row b)
{
    for (int i = 0; i < ALL; i++)
        for (int j = 0; j < ALL && a[i] != 0; j++)
            k[i][j] += weight * a[i] * b[j];
}

/* The strains xx, yy and xy of the pair of freedoms that starts at `first`. */
static void plane_strains(const Shape *shape, int first, Row strains[3])
{
    memset(strains, 0, 3 * sizeof(Row));
    for (int i = 0; i < 4; i++) {
        int at = SW_SHELL_FREEDOMS * i + first;
        strains[0][at] = strains[2][at + 1] = shape->dx[i];
        strains[1][at + 1] = strains[2][at] = shape->dy[i];
    }
}

static void add_plane_energy(Row *k, double weight, double poisson, double lengthwise,
                             Row strains[3])
{
    add_product(k, weight * lengthwise, strains[0], strains[0]);
    add_product(k, weight * lengthwise * poisson, strains[0], strains[1]);
    add_product(k, weight * lengthwise * poisson, strains[1], strains[0]);
    add_product(k, weight, strains[1], strains[1]);
    add_product(k, weight * (1 - poisson) / 2, strains[2], strains[2]);
}

/* The modes 1 − r² and 1 − s², differentiated as at the centre so that the patch test holds. */
static void add_inner_modes(const Shape *centre, double det, double r, double s, Row strains[3])
{
    const double(*j)[2] = centre->jacobian;
    const double dx[] = {-2 * r * j[1][1] / det, 2 * s * j[0][1] / det},
                 dy[] = {2 * r * j[1][0] / det, -2 * s * j[0][0] / det};
    for (int mode = 0; mode < 2; mode++) {
        int at = SW_QUAD_FREEDOMS + 2 * mode;
        strains[0][at] = strains[2][at + 1] = dx[mode];
        strains[1][at + 1] = strains[2][at] = dy[mode];
    }
}

/* The shear strain along a side, at its middle, times half the side's length. */
static void add_side_shear(const Local *local, int from, int to, double weight, Row strain)
{
    for (int end = 0; end < 2; end++) {
        double *own = strain + (gsize)SW_SHELL_FREEDOMS * (end ? to : from);
        own[SW_W] += weight * (end ? 0.5 : -0.5);
        own[SW_SLOPE_X] -= weight * (local->x[to] - local->x[from]) / 4;
        own[SW_SLOPE_Y] -= weight * (local->y[to] - local->y[from]) / 4;
    }
}

static void add_shear_energy(Row *k, const Local *local, const Shape *shape, double r, double s,
                             double weight)
{
    const double(*j)[2] = shape->jacobian;
    for (int axis = 0; axis < 2; axis++) {
        double of_r = (axis ? -j[1][0] : j[1][1]) / shape->det,
               of_s = (axis ? j[0][0] : -j[0][1]) / shape->det;
        Row strain = {0};
        add_side_shear(local, 0, 1, of_r * (1 - s) / 2, strain);
        add_side_shear(local, 3, 2, of_r * (1 + s) / 2, strain);
        add_side_shear(local, 0, 3, of_s * (1 - r) / 2, strain);
        add_side_shear(local, 1, 2, of_s * (1 + r) / 2, strain);
        add_product(k, weight, strain, strain);
    }
}

static void add_point(Row *k, const SwQuad *quad, const Local *local, double r, double s)
{
    Shape shape = shape_at(local, r, s), centre = shape_at(local, 0, 0);
    SwPlate plate = quad->plate;
    double area_stiffness = shape.det * plate.e * plate.thickness,
           shear = area_stiffness / (2 * (1 + plate.poisson));
    Row strains[3], drill = {0};
    plane_strains(&shape, SW_U, strains);
    add_inner_modes(&centre, shape.det, r, s, strains);
    add_plane_energy(k, area_stiffness / (1 - plate.poisson * plate.poisson), plate.poisson,
                     quad->lengthwise, strains);
    plane_strains(&shape, SW_SLOPE_X, strains);
    add_plane_energy(k, shape.det * sw_plate_rigidity(plate), plate.poisson, 1, strains);
    add_shear_energy(k, local, &shape, r, s, 5.0 / 6 * shear);
    for (gsize i = 0; i < 4; i++) {
        drill[SW_SHELL_FREEDOMS * i + SW_TURN] = shape.n[i];
        drill[SW_SHELL_FREEDOMS * i + SW_V] = -shape.dx[i] / 2;
        drill[SW_SHELL_FREEDOMS * i + SW_U] = shape.dy[i] / 2;
    }
    add_product(k, DRILLING * shear, drill, drill);
}

/* From axes that are turned by the angle of cosine c and sine s. `stride` steps between freedoms.
 */
static void to_plan(double *values, gsize stride, int nodes, double c, double s)
{
    for (gsize i = 0; i < (gsize)2 * nodes; i++) {
        double *pair =
                   values + stride * (SW_SHELL_FREEDOMS * (i / 2) + (i % 2 ? SW_SLOPE_X : SW_U)),
               along = pair[0];
        pair[0] = c * along - s * pair[stride];
        pair[stride] = s * along + c * pair[stride];
    }
}

void sw_quad_stiffness(const SwQuad *quad, SwQuadMatrix stiffness)
{
    Local local = localise(quad);
    Row k[ALL] = {{0}};
    for (int i = 0; i < 4; i++)
        add_point(k, quad, &local, corner_r[i] / sqrt(3), corner_s[i] / sqrt(3));
    for (int inner = ALL - 1; inner >= SW_QUAD_FREEDOMS; inner--) {
        Row pivot;
        memcpy(pivot, k[inner], sizeof pivot);
        add_product(k, -1 / pivot[inner], pivot, pivot);
    }
    for (int i = 0; i < SW_QUAD_FREEDOMS; i++) {
        memcpy(stiffness[i], k[i], sizeof stiffness[i]);
        to_plan(stiffness[i], 1, 4, local.c, local.s);
    }
    for (int i = 0; i < SW_QUAD_FREEDOMS; i++)
        to_plan((double *)stiffness + i, SW_QUAD_FREEDOMS, 4, local.c, local.s);
}

void sw_quad_moment_across(const SwQuad *quad, double row[SW_QUAD_FREEDOMS])
{
    Local local = localise(quad);
    Shape centre = shape_at(&local, 0, 0);
    Row curvatures[3];
    plane_strains(&centre, SW_SLOPE_X, curvatures);
    for (int i = 0; i < SW_QUAD_FREEDOMS; i++)
        row[i] = -sw_plate_rigidity(quad->plate) *
                 (curvatures[1][i] + quad->plate.poisson * curvatures[0][i]);
    to_plan(row, 1, 4, local.c, local.s);
}

SwOffsetBar sw_offset_bar(SwPoint from, SwPoint to, const SwRib *rib)
{
    double length = hypot(to.y - from.y, to.z - from.z), depth = rib->depth;
    SwOffsetBar bar = {.length = length,
                       (to.y - from.y) / length,
                       (to.z - from.z) / length,
                       {rib->ea / length, rib->gj / length, rib->ei / length,
                        1 / (length / (12 * rib->ei) + 1 / (rib->ga * length)),
                        rib->ei_plan / length, 12 * rib->ei_plan / length}};
    for (int end = 0; end < 2; end++) {
        int at = SW_SHELL_FREEDOMS * end, sign = 2 * end - 1;
        bar.modes[SW_STRETCH][at + SW_U] = bar.modes[SW_TWIST][at + SW_SLOPE_Y] = sign;
        bar.modes[SW_BEND][at + SW_SLOPE_X] = bar.modes[SW_BEND_IN_PLAN][at + SW_TURN] = sign;
        bar.modes[SW_STRETCH][at + SW_SLOPE_X] = -sign * depth;
        bar.modes[SW_SHEAR][at + SW_SLOPE_X] = bar.modes[SW_SHEAR_IN_PLAN][at + SW_TURN] = 0.5;
        bar.modes[SW_SHEAR][at + SW_W] = bar.modes[SW_SHEAR_IN_PLAN][at + SW_V] = -sign / length;
        bar.modes[SW_SHEAR_IN_PLAN][at + SW_SLOPE_Y] = sign * depth / length;
    }
    for (int mode = 0; mode < SW_BAR_MODES; mode++)
        to_plan(bar.modes[mode], 1, 2, bar.c, bar.s);
    return bar;
}

void sw_offset_bar_forces(const SwOffsetBar *bar, const double ends[SW_BAR_FREEDOMS],
                          double forces[SW_BAR_FREEDOMS])
{
    memset(forces, 0, SW_BAR_FREEDOMS * sizeof(double));
    for (int mode = 0; mode < SW_BAR_MODES; mode++) {
        double strain = 0;
        for (int i = 0; i < SW_BAR_FREEDOMS; i++)
            strain += bar->modes[mode][i] * ends[i];
        for (int i = 0; i < SW_BAR_FREEDOMS; i++)
            forces[i] += bar->stiffness[mode] * strain * bar->modes[mode][i];
    }
}
