/* The shell model of ODM 218.4.025, B.1.2: a mesh of columns along u and lines of y, whose nodes
 * are numbered across the deck first. */
#pragma once

#include "deck/elements.h"

#define SW_BEARING_STIFFNESS 1e11 /* kN/m */

typedef struct {
    SwModel model;
    int *girder_lines;
    SwBand *band;
} SwShell;

/* A sum of a few freedoms, each times its weight. */
typedef struct {
    int n, freedoms[8];
    double weights[8];
} SwShellSum;

int sw_shell_freedom(const SwShell *shell, int column, int line);
SwPoint sw_shell_point(const SwShell *shell, int column, int line);
int sw_shell_column(const SwShell *shell, double u);
/* These three give the element that starts at a node, and the first freedom of each of its nodes.
 */
SwQuad sw_shell_quad(const SwShell *shell, int column, int line, int nodes[4]);
SwOffsetBar sw_shell_girder_bar(const SwShell *shell, int column, int girder, int nodes[2]);
SwOffsetBar sw_shell_diaphragm_bar(const SwShell *shell, int diaphragm, int line, int nodes[2]);
/* The deflection that a bearing holds. */
SwShellSum sw_shell_bearing(const SwShell *shell, int column, int girder);
SwSurface *sw_shell_surface(const SwModel *model, const SwQuery *query, GError **error);
