/* The stiffness of a grillage, factored once. A node's freedoms are w, ∂w/∂x and ∂w/∂y, with w
 * downward; a hinge adds the slope of its own member's end. */
#pragma once

#include "base/band.h"
#include "deck/mesh.h"

/* The freedoms at a member's ends, in its own axes. */
enum { SW_W0, SW_SLOPE0, SW_W1, SW_SLOPE1, SW_TWIST0, SW_TWIST1, SW_END_FREEDOMS };
enum { SW_NODE_FREEDOMS = 3 };

typedef struct {
    double ei, gj; /* kN·m² */
    double weight; /* kN/m */
} SwRigidity;

typedef struct {
    SwRigidity rigidity;
    double length;
    SwJointState joint;
    /* Each end freedom is the sum of two of the frame's, times these shares. */
    int freedom[SW_END_FREEDOMS][2];
    double share[SW_END_FREEDOMS][2];
} SwBeam;

typedef struct {
    const SwMesh *mesh;
    SwBeam *beams; /* one for each member */
    int n_freedoms, n_unknowns;
    int *unknown; /* for each freedom; -1 where it is held */
    SwBand *band;
} SwFrame;

/* `rigidities` has one entry for each member. The mesh must outlive the frame. `earlier`, or NULL,
 * lends its factor if the stiffness is the same. */
SwFrame *sw_frame_new(const SwMesh *mesh, const SwRigidity *rigidities, const SwFrame *earlier,
                      GError **error);
void sw_frame_free(SwFrame *frame);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwFrame, sw_frame_free)

/* Turns forces on every freedom into displacements, in place. */
gboolean sw_frame_solve(const SwFrame *frame, double *values, GError **error);

void sw_beam_gather(const SwBeam *beam, const double *values, double ends[SW_END_FREEDOMS]);
void sw_beam_scatter(const SwBeam *beam, const double ends[SW_END_FREEDOMS], double *values);
/* forces = k·ends */
void sw_beam_forces(const SwBeam *beam, const double ends[SW_END_FREEDOMS],
                    double forces[SW_END_FREEDOMS]);
/* The cubic through a deflection and a slope at each end, at a fraction t of the length. */
static inline double sw_hermite(const double ends[4], double length, double t)
{
    double rest = 1 - t;
    return rest * rest * ((1 + 2 * t) * ends[SW_W0] + t * length * ends[SW_SLOPE0]) +
           t * t * ((3 - 2 * t) * ends[SW_W1] - rest * length * ends[SW_SLOPE1]);
}
