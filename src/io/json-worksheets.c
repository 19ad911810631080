#include "io/json-worksheets.h"

#include "base/i18n.h"
#include "base/numeric.h"
#include "ground/embankment.h"
#include "ice/ice.h"
#include "truss/truss.h"

#include <math.h>

static void add_ice(JsonBuilder *json, const SwIceResult *result)
{
    g_autoptr(GArray) detailing = sw_ice_detailing(result);
    sw_json_open_list(json, "forces");
    for (guint i = 0; i < result->forces->len; i++) {
        const SwIceForce *force = SW_ICE_FORCE(result, i);
        sw_json_open(json, NULL);
        sw_json_text(json, "case", force->finding->key);
        sw_json_number(json, "force", sw_finding_value(force->finding));
        sw_json_number(json, "level", force->level);
        sw_json_number(json, "moment", force->moment);
        sw_json_flag(json, "governs", force == result->governing);
        sw_json_close(json);
    }
    sw_json_close_list(json);
    sw_json_open(json, "detailing");
    for (guint i = 0; i < detailing->len; i++)
        sw_json_text(json, g_array_index(detailing, SwRequirement, i).key,
                     g_array_index(detailing, SwRequirement, i).text);
    sw_json_close(json);
}

static void add_courses(JsonBuilder *json, const SwEmbankmentResult *result)
{
    sw_json_open_list(json, "courses");
    for (guint i = 0; i < result->courses->len; i++) {
        const SwCourse *course = &g_array_index(result->courses, SwCourse, i);
        sw_json_open(json, NULL);
        sw_json_number(json, "top", course->top);
        sw_json_number(json, "bottom", course->bottom);
        sw_json_number(json, "required", course->required);
        sw_json_number(json, "required_merged", course->merged);
        sw_json_number(json, "grade", course->limit);
        sw_json_text(json, "reason", isnan(course->limit) ? _("No grade is strong enough.") : NULL);
        sw_json_number(json, "volume", course->area * result->fill->length);
        sw_json_close(json);
    }
    sw_json_close_list(json);
}

static void add_circle(JsonBuilder *json, const SwStability *stability)
{
    if (!stability->model.ground || isnan(stability->slip.factor))
        return;
    sw_json_open(json, "circle");
    sw_json_number(json, "x", stability->slip.centre.y);
    sw_json_number(json, "z", stability->slip.centre.z);
    sw_json_number(json, "radius", stability->slip.radius);
    sw_json_close(json);
}

static void add_welds(JsonBuilder *json, const SwWelds *welds)
{
    for (int i = 0; i < 2 && welds->legs[0] > 0; i++) {
        sw_json_open(json, i ? "toe_weld" : "heel_weld");
        sw_json_number(json, "leg", welds->legs[i]);
        sw_json_number(json, "length", welds->lengths[i]);
        sw_json_close(json);
    }
}

static void add_angle(JsonBuilder *json, const SwAngle *angle)
{
    g_autofree char *name = sw_angle_code(angle);
    sw_json_text(json, "angles", name);
}

static void add_bar(JsonBuilder *json, const SwTrussResult *result, int index)
{
    const SwLatticeBar *line = SW_LATTICE_BAR(result->lattice, index);
    const SwBarResult *bar = &result->bars[index];
    sw_json_open(json, NULL);
    sw_json_text(json, "from", SW_LATTICE_NODE(result->lattice, line->ends[0])->name);
    sw_json_text(json, "to", SW_LATTICE_NODE(result->lattice, line->ends[1])->name);
    sw_json_text(json, "role", sw_bar_roles[line->role].name);
    sw_json_number(json, "length", line->length);
    sw_json_open(json, "forces");
    for (int k = 0; k < result->n_combinations; k++)
        sw_json_number(json, result->combinations[k].key,
                       sw_combined(&result->combinations[k], bar->forces));
    sw_json_close(json);
    add_angle(json, bar->angle);
    sw_json_number(json, "slenderness", fmax(bar->use.slenderness_x, bar->use.slenderness_y));
    sw_json_number(json, "slenderness_limit", bar->use.limit);
    sw_json_number(json, "phi", bar->use.phi);
    sw_json_number(json, "utilisation", bar->use.utilisation);
    sw_json_count(json, "spacers", bar->spacers);
    add_welds(json, &bar->welds);
    sw_json_close(json);
}

static void add_extreme_forces(JsonBuilder *json, const SwTrussResult *result)
{
    sw_json_open(json, "forces");
    for (SwBarRole role = 0; role < SW_BAR_ROLES; role++) {
        double least = NAN, most = NAN;
        for (guint i = 0; i < result->lattice->bars->len; i++) {
            gboolean own = SW_LATTICE_BAR(result->lattice, i)->role == role;
            least = own ? fmin(least, result->bars[i].demand.least) : least;
            most = own ? fmax(most, result->bars[i].demand.most) : most;
        }
        sw_json_open(json, sw_bar_roles[role].name);
        sw_json_number(json, "min", least);
        sw_json_number(json, "max", most);
        sw_json_text(json, "reason", isnan(least) ? _("There is no such member.") : NULL);
        sw_json_close(json);
    }
    sw_json_close(json);
}

static void add_nodes(JsonBuilder *json, const SwTrussResult *result)
{
    sw_json_open(json, "nodes");
    for (guint i = 0; i < result->lattice->nodes->len; i++) {
        const SwJointResult *joint = &result->joints[i];
        sw_json_open(json, SW_LATTICE_NODE(result->lattice, i)->name);
        sw_json_number(json, "x", SW_LATTICE_NODE(result->lattice, i)->at.y);
        sw_json_number(json, "z", SW_LATTICE_NODE(result->lattice, i)->at.z);
        sw_json_number(json, "deflection", -sw_joint_move(joint, &result->service).z);
        sw_json_number(json, "gusset_length", joint->gusset.right - joint->gusset.left);
        sw_json_number(json, "gusset_height", joint->gusset.top - joint->gusset.bottom);
        sw_json_number(json, "gusset_thickness", joint->thickness);
        add_welds(json, &joint->welds);
        sw_json_close(json);
    }
    sw_json_close(json);
}

static void add_numbers(JsonBuilder *json, const char *name, const GArray *numbers)
{
    sw_json_open_list(json, name);
    for (guint i = 0; i < numbers->len; i++)
        sw_json_number(json, NULL, sw_doubles(numbers)[i]);
    sw_json_close_list(json);
}

static void add_truss(JsonBuilder *json, const SwTrussResult *result)
{
    g_autoptr(GArray) stock = sw_truss_stock(result);
    add_extreme_forces(json, result);
    sw_json_open_list(json, "members");
    for (int i = 0; i < (int)result->lattice->bars->len; i++)
        add_bar(json, result, i);
    sw_json_close_list(json);
    add_nodes(json, result);
    sw_json_open_list(json, "schedule");
    for (guint i = 0; i < stock->len; i++) {
        sw_json_open(json, NULL);
        add_angle(json, g_array_index(stock, SwStock, i).angle);
        sw_json_number(json, "length", g_array_index(stock, SwStock, i).length);
        sw_json_number(json, "mass", g_array_index(stock, SwStock, i).mass / 1000);
        sw_json_close(json);
    }
    sw_json_close_list(json);
    sw_json_open(json, "bracing");
    add_numbers(json, "crossed_bays", result->bracing.crossed);
    add_numbers(json, "vertical", result->bracing.upright);
    add_numbers(json, "top_ties", result->bracing.ties[SW_TOP_CHORD]);
    add_numbers(json, "bottom_ties", result->bracing.ties[SW_BOTTOM_CHORD]);
    sw_json_close(json);
}

/* Results are in m and t, whatever the working is in. */
static double in_base_units(double value, SwQuantity quantity)
{
    return value / (quantity == SW_IN_MM || quantity == SW_IN_KG ? 1000
                    : quantity == SW_IN_CM                       ? 100
                                                                 : 1);
}

static void add_checks(JsonBuilder *json, const SwWorksheet *sheet)
{
    sw_json_open(json, "checks");
    for (guint i = 0; i < sheet->findings->len; i++) {
        const SwFinding *finding = SW_FINDING(sheet, i);
        g_autofree char *key = g_strdelimit(g_strdup(finding->key), (char[]){SW_KEY_DOT, 0}, '.');
        sw_json_open(json, key);
        if (finding->bound) {
            sw_json_number(json, finding->bound == SW_AT_MOST ? "at_most" : "at_least",
                           in_base_units(finding->limit, sw_finding_quantity(finding)));
            sw_json_flag(json, "holds", sw_finding_holds(finding));
        }
        sw_json_check(json, "check", finding->reason ? NULL : finding->check);
        sw_json_close(json);
    }
    sw_json_close(json);
    sw_json_open_list(json, "notes");
    for (guint i = 0; i < sheet->notes->len; i++)
        sw_json_text(json, NULL, sheet->notes->pdata[i]);
    sw_json_close_list(json);
}

static void put_value(JsonObject *object, const SwFinding *finding)
{
    g_auto(GStrv) path = g_strsplit(finding->key, ".", -1);
    char **name = path;
    double value = in_base_units(sw_finding_value(finding), sw_finding_quantity(finding));
    for (; name[1]; name++) {
        if (!json_object_has_member(object, g_strdelimit(*name, (char[]){SW_KEY_DOT, 0}, '.')))
            json_object_set_object_member(object, *name, json_object_new());
        object = json_object_get_object_member(object, *name);
    }
    g_autofree char *why = g_strconcat(*name, "_reason", NULL);
    if (isfinite(value))
        json_object_set_double_member(object, *name, value);
    else
        json_object_set_null_member(object, *name);
    if (finding->reason)
        json_object_set_string_member(object, why, finding->reason);
}

void sw_json_worksheet(JsonBuilder *json, const char *name, const SwWorksheet *sheet)
{
    g_autoptr(JsonBuilder) own = json_builder_new();
    sw_json_open(own, NULL);
    if (SW_IS(sheet->subject, SwIce))
        add_ice(own, (const SwIceResult *)sheet);
    else if (SW_IS(sheet->subject, SwEmbankment))
        add_courses(own, (const SwEmbankmentResult *)sheet);
    else if (SW_IS(sheet->subject, SwSlope))
        add_circle(own, &((const SwSlopeResult *)sheet)->stability);
    else if (SW_IS(sheet->subject, SwTruss))
        add_truss(own, (const SwTrussResult *)sheet);
    add_checks(own, sheet);
    sw_json_close(own);
    JsonNode *root = json_builder_get_root(own);
    for (guint i = 0; i < sheet->findings->len; i++)
        put_value(json_node_get_object(root), SW_FINDING(sheet, i));
    json_builder_add_value(json_builder_set_member_name(json, name), root);
}

void sw_json_worksheets(JsonBuilder *json, const SwStudy *study)
{
    static const struct {
        const char *name;
        const SwType *type;
    } kinds[] = {{"ice", &SwIceType},
                 {"embankments", &SwEmbankmentType},
                 {"slopes", &SwSlopeType},
                 {"trusses", &SwTrussType},
                 {"struts", &SwStrutType}};
    for (guint kind = 0; kind < G_N_ELEMENTS(kinds); kind++) {
        sw_json_open(json, kinds[kind].name);
        for (guint i = 0; i < study->worksheets->len; i++) {
            const SwWorksheet *sheet = study->worksheets->pdata[i];
            if (SW_NODE(sheet->subject)->type == kinds[kind].type)
                sw_json_worksheet(json, SW_NODE(sheet->subject)->id, sheet);
        }
        sw_json_close(json);
    }
}
