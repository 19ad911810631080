#include "app/views.h"

#include "app/tabs.h"
#include "base/i18n.h"
#include "edit/defect-drawing.h"
#include "edit/truss-drawing.h"
#include "edit/vehicle-drawing.h"

/* clang-format off */
#define OWN(label, build) {label, sw_tab_##build, FALSE, NULL}
#define TAB(label, build) {label, sw_tab_##build, TRUE, NULL}
#define SHEET(label, table) {label, NULL, FALSE, sw_table_of_##table}
#define FINDINGS SHEET(N_("Summary"), findings), {N_("Formula"), NULL, FALSE, NULL}
#define TYPE_HINT N_("Click a blue dimension to type over it, or a row to see its formula.")
#define INPUTS OWN(N_("Inputs"), inputs)
#define ZONES OWN(N_("Capacities"), zones)
#define ACTIONS TAB(N_("Effects"), actions)
#define WEIGHTS TAB(N_("Permanent loads"), weights)
#define VERDICT TAB(N_("Rating"), verdict)
#define GIRDERS TAB(N_("Girders"), girders)
#define DEFECTS TAB(N_("Defects"), defects)
#define DAMAGE TAB(N_("With and without"), damage)
#define EDIT_HINT N_("Drag a part or a handle. Click a blue dimension to type over it.")
#define VIEW(own, first, ...) [SW_VIEW_##own] = {.id = SW_VIEW_##own, SW_VIEW_##first, __VA_ARGS__}

const SwView sw_views[SW_VIEWS] = {
    VIEW(SECTION, SECTION, "section", NC_("view", "Section"), sw_plot_section, SW_OF_MODEL, "yz",
         {ZONES, OWN(N_("Properties"), properties), OWN(N_("Materials"), materials), INPUTS},
         EDIT_HINT, .drawing = &sw_section_drawing),

    VIEW(CAPACITY, CAPACITY, "capacity", NC_("view", "Strains"), sw_plot_strains, SW_OF_MODEL, "",
         {OWN(N_("Bending"), bending), OWN(N_("Shear"), shear), ZONES},
         N_("Tension is red, and compression blue."), N_("Capacity")),
    VIEW(CURVES, CAPACITY, "curves", NC_("view", "Curves"), sw_plot_curves, SW_OF_MODEL, "",
         {OWN(N_("Capacities"), asked_capacities)}, .subject = &SwCapacityType),

    VIEW(DECK, DECK, "deck", NC_("view", "Deck"), sw_plot_deck, SW_OF_MODEL, "yz",
         {VERDICT, GIRDERS, TAB(N_("Own weight"), own_weight), INPUTS},
         EDIT_HINT, .drawing = &sw_deck_drawing),

    VIEW(PLAN, PLAN, "plan", NC_("view", "Plan"), sw_plot_plan, SW_OF_MODEL, "xy",
         {GIRDERS, VERDICT, INPUTS},
         N_("Click a girder to see its worst placement."), .drawing = &sw_grillage_drawing),

    VIEW(INFLUENCE, INFLUENCE, "influence", NC_("view", "Surface"), sw_plot_influence,
         SW_OF_SIGHT, "xy",
         {ACTIONS, WEIGHTS}, N_("Click a girder to move the section."), N_("Influence")),
    VIEW(RELIEF, INFLUENCE, "relief", NC_("view", "3D"), sw_plot_relief, SW_OF_SIGHT, "",
         {ACTIONS, WEIGHTS}, N_("Drag to turn the surface.")),
    VIEW(MODELS, INFLUENCE, "models", NC_("view", "Three models"), sw_plot_models, SW_OF_SIGHT, "",
         {TAB(N_("Differences"), models)}),
    VIEW(MESH, INFLUENCE, "mesh", NC_("view", "True plan"), sw_plot_mesh, SW_OF_SIGHT, "",
         {TAB(N_("Model"), mesh), ACTIONS}),

    VIEW(PLACEMENT, PLACEMENT, "placement", NC_("view", "Placement"), sw_plot_placement,
         SW_OF_SIGHT, "xy",
         {ACTIONS, TAB(N_("Formula"), formula), TAB(N_("Wheels"), wheels), WEIGHTS,
          TAB(N_("Capacity"), limit)},
         N_("Drag a vehicle as far as the norm's spacings allow, or click a girder.")),

    VIEW(ENVELOPES, ENVELOPES, "envelopes", NC_("view", "Envelopes"), sw_plot_envelopes,
         SW_OF_SIGHT, "x",
         {TAB(N_("Moment"), moments), TAB(N_("Shear"), shears), TAB(N_("Extremes"), extremes)},
         N_("Click to move the section.")),

    VIEW(TIMELINE, TIMELINE, "timeline", NC_("view", "Timeline"), sw_plot_timeline, SW_OF_MODEL,
         "x",
         {TAB(N_("Step"), step), TAB(N_("History"), history), INPUTS},
         N_("Drag a pour's end, or drag the pour to another stage."), N_("Stages"),
         &sw_pour_drawing),
    VIEW(VARIANTS, TIMELINE, "variants", NC_("view", "Variants"), sw_plot_variants, SW_OF_RESULTS,
         "x",
         {TAB(N_("Variants"), variants)}),
    VIEW(STRESSES, TIMELINE, "stresses", NC_("view", "Stresses"), sw_plot_stresses, SW_OF_RESULTS,
         "x",
         {TAB(N_("Stresses"), stresses), TAB(N_("History"), history)}),
    VIEW(CHECKS, TIMELINE, "checks", NC_("view", "Checks"), sw_plot_checks, SW_OF_RESULTS, "x",
         {TAB(N_("Checks"), checks), TAB(N_("Formula"), check), TAB(N_("Slab width"), widths)},
         N_("Click a check in the table to see its formula.")),
    VIEW(CAMBER, TIMELINE, "camber", NC_("view", "Camber"), sw_plot_camber, SW_OF_RESULTS, "x",
         {TAB(N_("Alone"), camber_alone), TAB(N_("Summed"), camber_summed)}),
    VIEW(HEAT, TIMELINE, "heat", NC_("view", "Self-heating"), sw_plot_heat, SW_OF_RESULTS, "t",
         {TAB(N_("Deflection"), heating)}),

    VIEW(SIGNS, SIGNS, "signs", NC_("view", "Signs"), sw_plot_signs, SW_OF_RESULTS, "",
         {VERDICT, GIRDERS, TAB(N_("Slab"), slab), DAMAGE}, .group = N_("Rating")),
    VIEW(DEFECTS, SIGNS, "defects", NC_("view", "Defects in plan"), sw_plot_defects, SW_OF_MODEL,
         "xy",
         {DEFECTS, DAMAGE}, N_("Drag a defect or its end."), .drawing = &sw_defects_drawing),
    VIEW(DAMAGE, SIGNS, "damage", NC_("view", "Defect on the section"), sw_plot_damage,
         SW_OF_MODEL, "yz",
         {DEFECTS, DAMAGE}, N_("Drag a corner of the damaged area."),
         .drawing = &sw_damage_drawing, &SwDefectType),
    VIEW(PIER, SIGNS, "pier", NC_("view", "Pier"), sw_plot_pier, SW_OF_MODEL, "",
         {TAB(N_("Combinations"), pier_classes), TAB(N_("Formula"), pier_check),
          TAB(N_("Loads"), pier_loads), TAB(N_("Bearings"), bearings),
          TAB(N_("Ice"), pier_ice)}, .subject = &SwPierType),
    VIEW(PERMIT, SIGNS, "permit", NC_("view", "Permit"), sw_plot_permit, SW_OF_RESULTS, "xy",
         {TAB(N_("Permits"), permits), TAB(N_("Across the deck"), passage)},
         N_("The dark band is for its axis, and the pale one for its body."),
         .subject = &SwPermitType),
    VIEW(VEHICLE, SIGNS, "vehicle", NC_("view", "Vehicle"), sw_plot_vehicle, SW_OF_MODEL, "xy",
         {OWN(N_("Axles"), axles), TAB(N_("Permits"), permits)},
         EDIT_HINT, .drawing = &sw_vehicle_drawing, &SwVehicleType),
    VIEW(PROOF, SIGNS, "proof", NC_("view", "Proof test"), sw_plot_proof, SW_OF_RESULTS, "y",
         {TAB(N_("Readings"), readings), INPUTS}, .subject = &SwCaseType),

    VIEW(ICE, ICE, "ice", NC_("view", "Ice"), sw_plot_ice, SW_OF_MODEL, "",
         {FINDINGS, SHEET(N_("Forces"), ice_forces), SHEET(N_("Detailing"), ice_detailing)},
         TYPE_HINT, N_("More"), .subject = &SwIceType),
    VIEW(ICE_RECORD, ICE, "record", NC_("view", "Ice record"), sw_plot_ice_record, SW_OF_MODEL, "",
         {SHEET(N_("Years"), ice_record), FINDINGS}, .subject = &SwIceType),
    VIEW(EMBANKMENT, ICE, "embankment", NC_("view", "Embankment"), sw_plot_embankment,
         SW_OF_MODEL, "xz",
         {FINDINGS, SHEET(N_("Courses"), courses), SHEET(N_("Volumes"), block_volumes),
          SHEET(N_("Earth fill"), earth_comparison)}, TYPE_HINT, .subject = &SwEmbankmentType),
    VIEW(SLIPS, ICE, "slips", NC_("view", "Slip circles"), sw_plot_slips, SW_OF_MODEL, "xz",
         {FINDINGS, SHEET(N_("Through the ground"), slices),
          SHEET(N_("Through the blocks"), block_slices)}, .subject = &SwEmbankmentType),
    VIEW(SETTLING, ICE, "settling", NC_("view", "Settlement"), sw_plot_settling, SW_OF_MODEL, "",
         {SHEET(N_("In time"), settling), SHEET(N_("By depth"), sublayers), FINDINGS},
         .subject = &SwEmbankmentType),
    VIEW(FLOTATION, ICE, "flotation", NC_("view", "Flotation"), sw_plot_flotation, SW_OF_MODEL, "",
         {FINDINGS}, .subject = &SwEmbankmentType),
    VIEW(SLOPE, ICE, "slope", NC_("view", "Slope"), sw_plot_slope, SW_OF_MODEL, "xz",
         {FINDINGS, SHEET(N_("Slices"), slices)}, .subject = &SwSlopeType),
    VIEW(TRUSS, ICE, "truss", NC_("view", "Truss"), sw_plot_truss, SW_OF_MODEL, "xz",
         {FINDINGS, SHEET(N_("Members"), bars), SHEET(N_("Loads"), roof),
          SHEET(N_("Schedule"), schedule)},
         N_("In a drawn layout, drag the nodes, or select a member and pin its angles."),
         .drawing = &sw_truss_drawing, &SwTrussType),
    VIEW(TRUSS_FORCES, ICE, "forces", NC_("view", "Truss forces"), sw_plot_truss_forces,
         SW_OF_MODEL, "xz",
         {SHEET(N_("Forces"), bar_forces), SHEET(N_("Nodes"), node_moves)},
         .subject = &SwTrussType),
    VIEW(JOINT, ICE, "joint", NC_("view", "Truss joints"), sw_plot_joint, SW_OF_MODEL, "",
         {SHEET(N_("Gussets"), gussets), SHEET(N_("Welds"), welds)},
         N_("Click a row to see its joint."), .subject = &SwTrussType),
    VIEW(BRACING, ICE, "bracing", NC_("view", "Bracing"), sw_plot_bracing, SW_OF_MODEL, "",
         {SHEET(N_("Bracing"), bracing)}, .subject = &SwTrussType),
    VIEW(STRUT, ICE, "strut", NC_("view", "Strut"), sw_plot_strut, SW_OF_MODEL, "",
         {FINDINGS}, .subject = &SwStrutType),
};
/* clang-format on */

SwScene sw_view_scene(const SwView *view, SwDocument *document)
{
    SwScene scene = sw_document_scene(document);
    scene.subject = view->subject ? sw_document_pick(document, view->subject) : NULL;
    scene.worksheet = sw_study_worksheet(sw_runner_sections(document->runner), scene.subject);
    scene.part = document->part;
    return scene;
}

SwTable *sw_view_table(const SwView *view, const SwTab *tab, SwDocument *document)
{
    if (tab->build)
        return tab->build(document);
    const SwWorksheet *sheet = sw_view_scene(view, document).worksheet;
    if (!sheet)
        return NULL;
    return tab->of_sheet ? tab->of_sheet(sheet, document->units)
                         : sw_table_of_finding(sheet, document->check);
}

SwNode *sw_view_owner(const SwView *view, const SwDocument *document, const SwProject *project)
{
    gconstpointer item = view->id == SW_VIEW_SECTION ? (gconstpointer)sw_document_section(document)
                                                     : sw_document_bridge(document);
    if (view->id == SW_VIEW_TIMELINE)
        item = sw_document_variant(document);
    if (view->subject)
        item = sw_document_pick(document, view->subject);
    SwNode *owner = item && view->drawing ? sw_node_find_uid(project, SW_NODE(item)->uid) : NULL;
    if (owner && view->id == SW_VIEW_TRUSS)
        return sw_node_seek(owner->first, &SwLayoutType);
    return owner && view->id == SW_VIEW_PLAN ? sw_node_seek(owner->first, &SwGrillageType) : owner;
}
