/* The tables under the pictures, each for what the document has picked. Any may give NULL. */
#pragma once

#include "app/document.h"
#include "tables/table.h"

typedef SwTable *SwTabBuilder(SwDocument *document);

SwTabBuilder sw_tab_models, sw_tab_mesh, sw_tab_inputs, sw_tab_zones, sw_tab_properties,
    sw_tab_materials, sw_tab_bending, sw_tab_shear, sw_tab_verdict, sw_tab_girders, sw_tab_extremes,
    sw_tab_actions, sw_tab_weights, sw_tab_wheels, sw_tab_formula, sw_tab_limit, sw_tab_moments,
    sw_tab_shears, sw_tab_asked_capacities, sw_tab_step, sw_tab_history, sw_tab_camber_alone,
    sw_tab_camber_summed, sw_tab_variants, sw_tab_stresses, sw_tab_checks, sw_tab_check,
    sw_tab_widths, sw_tab_heating, sw_tab_damage, sw_tab_defects, sw_tab_slab, sw_tab_own_weight,
    sw_tab_pier_classes, sw_tab_pier_check, sw_tab_pier_loads, sw_tab_bearings, sw_tab_pier_ice,
    sw_tab_permits, sw_tab_passage, sw_tab_axles, sw_tab_readings;
