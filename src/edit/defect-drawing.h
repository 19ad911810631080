/* Defects as stretches on a bridge's plan, and one defect as a box on its section. */
#pragma once

#include "deck/mesh.h"
#include "edit/sketch.h"

extern const SwDrawing sw_defects_drawing, sw_damage_drawing;

/* Where it lies in plan on a girder, or beside it. FALSE if it is not on that girder. */
gboolean sw_defect_stretch(const SwDefect *defect, const SwMesh *mesh, int girder, SwEdge *edge);
/* At the middle of its stretch; NULL if there is no such girder. */
const SwSection *sw_defect_section(const SwDefect *defect);
/* Its box, with any edge that is left out just clear of the section. */
SwBox sw_defect_shown_box(const SwDefect *defect, const SwSection *section);
