#include "ground/embankment.h"

#include "base/i18n.h"
#include "base/numeric.h"

#include <math.h>

static void embankment_clear(gpointer data)
{
    SwEmbankmentResult *result = data;
    g_array_unref(result->courses);
    g_array_unref(result->sublayers);
    sw_slope_model_clear(&result->through_ground.model);
    sw_slope_model_clear(&result->through_blocks.model);
}

/* In the order of 7.2. */
SwWorksheet *sw_embankment_run(const SwNode *fill, SwNorms *norms, G_GNUC_UNUSED GError **error)
{
    SwEmbankmentResult *result = sw_worksheet_new(sizeof *result, fill, embankment_clear);
    result->fill = (const SwEmbankment *)fill;
    result->norms = norms;
    result->courses = g_array_new(FALSE, FALSE, sizeof(SwCourse));
    result->sublayers = g_array_new(FALSE, FALSE, sizeof(SwSublayer));
    result->settling = (SwSettling){NAN, NAN, NAN, NAN, NAN};
    if (SW_CHILD(SwSoil, fill))
        sw_embankment_check_ground(result);
    else
        sw_worksheet_note(
            &result->sheet,
            _("Settlement, safe load and stability are not checked. Add the soils for them."));
    if (SW_CHILD(SwWheel, fill))
        sw_embankment_check_blocks(result);
    else
        sw_worksheet_note(&result->sheet,
                          _("The blocks' strength is not checked. Add the wheel load for it."));
    if (result->fill->slope == 0 ? result->fill->cover > 0 : result->fill->facing > 0)
        sw_worksheet_note(&result->sheet, _("A cover counts only on slopes, and a facing only on "
                                            "vertical sides. Clear the other."));
    sw_embankment_check_flotation(result);
    sw_embankment_check_sliding(result);
    if (SW_CHILD(SwSoil, fill))
        sw_embankment_compare_with_earth(result);
    return &result->sheet;
}

static void slope_clear(gpointer result)
{
    sw_slope_model_clear(&((SwSlopeResult *)result)->stability.model);
}

SwWorksheet *sw_slope_run(const SwNode *slope, SwNorms *norms, G_GNUC_UNUSED GError **error)
{
    SwSlopeResult *result = sw_worksheet_new(sizeof *result, slope, slope_clear);
    const SwSlope *given = (const SwSlope *)slope;
    const SwCircle *circle = SW_CHILD(SwCircle, slope);
    SwSlopeModel *model = &result->stability.model;
    if (!SW_CHILD(SwSoil, slope)) {
        sw_worksheet_note(&result->sheet, _("Add a soil to find the factor of safety."));
        return &result->sheet;
    }
    *model = sw_slope_model();
    model->bare = TRUE;
    model->water = fmax(given->water, -INFINITY);
    g_array_append_vals(model->ground, given->ground->data, given->ground->len);
    SW_EACH (SwSoil, soil, slope)
        g_array_append_vals(
            model->strata, &(SwStratum){soil->bottom, soil->weight, soil->cohesion, soil->friction},
            1);
    SW_EACH (SwSurcharge, load, slope)
        sw_strip_loads_add(model->loads,
                           (SwStripLoad){load->from, load->to, load->pressure, load->pressure});
    SwSlip slip = result->stability.slip =
        circle ? sw_slip_on(model, (SwPoint){circle->x, circle->z}, circle->radius)
               : sw_worst_slip(model);
    sw_slip_enter(&result->sheet, "bishop",
                  circle ? _("Stability on the given circle") : _("Stability on the worst circle"),
                  model, slip, sw_norms_get(norms, "eps.ground", "slope-factor"));
    if (!circle &&
        (slip.from < sw_doubles(given->ground)[0] + 1e-3 ||
         slip.to > g_array_index(given->ground, SwPoint, given->ground->len - 1).y - 1e-3) &&
        !isnan(slip.factor))
        sw_worksheet_note(
            &result->sheet,
            _("The worst circle reaches an end of the ground line. Draw the line further."));
    return &result->sheet;
}
