/* The two sources of a mesh's nodes and members. */
#pragma once

#include "deck/mesh.h"

/* Layouts A, B and V of ODM 218.4.025, B.2. */
void sw_layout_generate(SwMesh *mesh, const SwDeck *deck);
gboolean sw_layout_drawn(SwMesh *mesh, const SwGrillage *grillage, GError **error);
/* A lone beam would be free to roll. One restraint stops that, and adds no force. */
void sw_layout_hold_lone_beam(SwMesh *mesh);
