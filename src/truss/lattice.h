/* A truss's nodes and bars, generated or drawn. A point's y is along the span. */
#pragma once

#include "base/polygon.h"
#include "model/truss.h"
#include "norms/norms.h"

typedef struct {
    char *name;
    SwPoint at;
    gboolean support;
    const SwNode *drawn; /* or NULL */
} SwLatticeNode;

typedef struct {
    int ends[2];
    SwBarRole role;
    double length;
    const SwTrussBar *drawn; /* or NULL */
} SwLatticeBar;

typedef struct {
    GArray *nodes, *bars;
    SwBox box;
} SwLattice;

#define SW_LATTICE_NODE(lattice, i) (&g_array_index((lattice)->nodes, SwLatticeNode, (i)))
#define SW_LATTICE_BAR(lattice, i) (&g_array_index((lattice)->bars, SwLatticeBar, (i)))

/* A drawn one may be unsound, and can still be shown. NULL if none can be generated. */
SwLattice *sw_lattice_new(const SwTruss *truss, SwNorms *norms, GError **error);
void sw_lattice_free(SwLattice *lattice);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwLattice, sw_lattice_free)
gboolean sw_lattice_check(const SwLattice *lattice, const SwTruss *truss, GError **error);

SwPoint sw_bar_end(const SwLattice *lattice, int bar, int end);
/* The unit vector from that end into the bar. */
SwPoint sw_bar_way(const SwLattice *lattice, int bar, int end);
/* "3–4" */
char *sw_bar_name(const SwLattice *lattice, int bar);
gboolean sw_bar_is_chord(const SwLattice *lattice, int bar);
/* The x of the outer supports. */
void sw_lattice_supports(const SwLattice *lattice, double *first, double *last);
