/* The ice itself: its thickness and strength, and which of its forces governs. */
#include "ice/ice.h"

#include "base/i18n.h"
#include "base/numeric.h"
#include "base/pearson.h"
#include "base/polygon.h"

#include <math.h>

static SwIceStatistics statistics_of(const GArray *maxima)
{
    double n = maxima->len, mean = 0, squares = 0, cubes = 0;
    for (guint i = 0; i < maxima->len; i++)
        mean += sw_doubles(maxima)[i] / n;
    for (guint i = 0; i < maxima->len; i++) {
        squares += pow(sw_doubles(maxima)[i] - mean, 2);
        cubes += pow(sw_doubles(maxima)[i] - mean, 3);
    }
    double deviation = sqrt(squares / (n - 1));
    return (SwIceStatistics){(int)n, mean, deviation,
                             deviation > 1e-9 ? n * cubes / ((n - 1) * (n - 2) * pow(deviation, 3))
                                              : 0};
}

static int thicker_first(gconstpointer a, gconstpointer b)
{
    return (((const SwPoint *)a)->z < ((const SwPoint *)b)->z) -
           (((const SwPoint *)a)->z > ((const SwPoint *)b)->z);
}

GArray *sw_ice_ranked(const SwIceResult *result)
{
    const SwIceRecord *record = SW_CHILD(SwIceRecord, result->ice);
    GArray *ranked = g_array_new(FALSE, FALSE, sizeof(SwPoint));
    for (int i = 0; i < result->record.years; i++)
        g_array_append_vals(ranked, &(SwPoint){0, sw_doubles(record->maxima)[i]}, 1);
    g_array_sort(ranked, thicker_first);
    for (guint i = 0; i < ranked->len; i++)
        g_array_index(ranked, SwPoint, i).y = (i + 1.0) / (ranked->len + 1);
    return ranked;
}

/* The error is that of the method of moments, with the skew taken as known. */
double sw_ice_fitted(const SwIceResult *result, double probability, double *error)
{
    const SwIceStatistics *record = &result->record;
    double deviate = sw_pearson_deviate(record->skew, probability);
    if (error)
        *error = record->deviation *
                 sqrt((1 + deviate * record->skew +
                       deviate * deviate * (0.5 + 0.375 * record->skew * record->skew)) /
                      record->years);
    return record->mean + deviate * record->deviation;
}

static void give_record(const SwIceResult *result, SwCheck *check)
{
    sw_check_given(check, "N", N_("Years in the record"), SW_NUMBER, result->record.years);
    sw_check_given(check, "h_m", N_("Mean thickness"), SW_LENGTH, result->record.mean);
    sw_check_given(check, "σ", N_("Standard deviation"), SW_LENGTH, result->record.deviation);
}

static void fit_record(SwIceResult *result, const SwIceRecord *record, SwCheck *check)
{
    result->record = statistics_of(record->maxima);
    give_record(result, check);
    sw_check_given(check, "C_s", N_("Skewness"), SW_NUMBER, result->record.skew);
    sw_check_given(check, "p", N_("Probability"), SW_PERCENT, record->probability);
    sw_check_given(check, "Φ", N_("Pearson III deviate"), SW_NUMBER,
                   sw_pearson_deviate(result->record.skew, record->probability / 100));
    sw_check_given(check, "k", N_("Factor for where it was measured"), SW_NUMBER,
                   sw_norms_get(result->norms, "ice.field", record->river ? "river" : "reservoir"));
    result->thickness =
        sw_check_work(check, "h", N_("Design thickness"), SW_LENGTH, "{k} · ({h_m} + {Φ} · {σ})");
    check =
        sw_worksheet_begin(&result->sheet, "record_error", _("Relative error of the record's mean"),
                           N_("TsNIIS guidance on ice, 4"));
    give_record(result, check);
    sw_check_work(check, "ε", N_("Relative error"), SW_NUMBER, "{σ} / ({h_m} · √{N})");
    if (result->record.years < sw_norms_get(result->norms, "ice.field", "reliable-years"))
        sw_worksheet_bound(&result->sheet, SW_AT_MOST,
                           sw_norms_get(result->norms, "ice.field", "reliable-error"));
    sw_worksheet_note(&result->sheet,
                      _("The thickness is taken at a probability of %s %%. The guidance allows 1 "
                        "or 2 %%."),
                      sw_short(record->probability).text);
}

static void find_thickness(SwIceResult *result)
{
    const SwIceRecord *record = SW_CHILD(SwIceRecord, result->ice);
    SwCheck *check = sw_worksheet_begin(&result->sheet, "thickness", _("Design thickness"),
                                        N_("TsNIIS guidance on ice, 4"));
    if (record)
        fit_record(result, record, check);
    else
        result->thickness =
            sw_check_given(check, "h", N_("Design thickness"), SW_LENGTH, result->ice->thickness);
}

double sw_ice_look_up(SwIceResult *result, SwCheck *check, const char *symbol, const char *label,
                      const char *row, double at)
{
    double used, value = sw_norms_curve(result->norms, row, at, &used);
    if (used != at)
        sw_worksheet_note(&result->sheet,
                          _("%s: %s is outside the table, so its end, at %s, is taken."), _(label),
                          sw_significant(at, 3).text, sw_short(used).text);
    return sw_check_given(check, symbol, label, SW_NUMBER, value);
}

static double reduction_of(const SwIceResult *result)
{
    const SwIce *ice = result->ice;
    const char *row = ice->category <= 2   ? "ice.reduction-1"
                      : ice->category == 3 ? "ice.reduction-3"
                                           : "ice.reduction-4";
    return isnan(ice->reduction) ? sw_norms_get_nth(result->norms, row, "zone", ice->zone)
                                 : ice->reduction;
}

void sw_ice_give_strength(SwIceResult *result, SwCheck *check, double temperature, gboolean reduced)
{
    sw_check_given(check, "t", N_("Ice temperature"), SW_TEMPERATURE, temperature);
    sw_ice_look_up(result, check, reduced ? "R_0" : "R_c",
                   N_("Compressive strength at this temperature, MPa"), "ice.strength",
                   temperature);
    if (!reduced)
        return;
    sw_check_given(check, "φ", N_("Reduction φ"), SW_NUMBER, reduction_of(result));
    sw_check_work(check, "R_c", N_("Compressive strength"), SW_STRESS, "{φ} · {R_0}");
}

static void find_strengths(SwIceResult *result)
{
    static const char *const kinds[][3] = {
        {"strength.bending", "bending", N_("Strength in bending")},
        {"strength.shear", "shear", N_("Strength in shear")}};
    sw_ice_give_strength(result,
                         sw_worksheet_begin(&result->sheet, "strength.compression",
                                            _("Compressive strength"),
                                            N_("TsNIIS guidance on ice, 5")),
                         result->ice->temperature, TRUE);
    double strength = sw_finding_value(sw_worksheet_find(&result->sheet, "strength.compression"));
    for (guint i = 0; i < G_N_ELEMENTS(kinds); i++) {
        SwCheck *check = sw_worksheet_begin(&result->sheet, kinds[i][0], _(kinds[i][2]),
                                            N_("TsNIIS guidance on ice, 5"));
        sw_check_given(check, "R_c", N_("Compressive strength"), SW_STRESS, strength);
        sw_check_given(check, "k", N_("Factor"), SW_NUMBER,
                       sw_norms_get(result->norms, "ice.strength", kinds[i][1]));
        sw_check_work(check, i ? "R_s" : "R_f", kinds[i][2], SW_STRESS, "{k} · {R_c}");
    }
}

static void find_governing(SwIceResult *result)
{
    const SwIceForce *turning = NULL;
    for (guint i = 0; i < result->forces->len; i++) {
        const SwIceForce *force = SW_ICE_FORCE(result, i);
        if (!result->governing ||
            sw_finding_value(force->finding) > sw_finding_value(result->governing->finding))
            result->governing = force;
        if (!turning || isnan(force->moment) || force->moment > turning->moment)
            turning = force;
    }
    if (!turning || !result->governing)
        return;
    g_autofree char *title =
        g_strdup_printf(_("Governing force: %s"), result->governing->finding->title);
    g_autofree char *about =
        g_strdup_printf(_("Greatest moment at the base: %s"), turning->finding->title);
    SwCheck *check = sw_worksheet_begin(&result->sheet, "governing.force", title,
                                        N_("TsNIIS guidance on ice, 6.1"));
    sw_check_given(check, "F", N_("Force"), SW_FORCE, sw_finding_value(result->governing->finding));
    check = sw_worksheet_begin(&result->sheet, "governing.moment",
                               isnan(turning->moment) ? _("Moment at the base") : about,
                               N_("TsNIIS guidance on ice, 3.2 and 6.9"));
    sw_check_given(check, "F", N_("Force"), SW_FORCE, sw_finding_value(turning->finding));
    sw_check_given(check, "z", N_("Its level above the base"), SW_LENGTH, turning->level);
    if (isnan(sw_check_work(check, "M", N_("Moment at the base"), SW_MOMENT, "{F} · {z}")))
        sw_worksheet_refuse(&result->sheet,
                            _("Give the levels of the highest ice run and of the first movement."));
}

static void clear(gpointer result)
{
    g_array_unref(((SwIceResult *)result)->forces);
}

SwWorksheet *sw_ice_run(const SwNode *ice, SwNorms *norms, G_GNUC_UNUSED GError **error)
{
    SwIceResult *result = sw_worksheet_new(sizeof *result, ice, clear);
    result->ice = (const SwIce *)ice;
    result->norms = norms;
    result->forces = g_array_new(FALSE, FALSE, sizeof(SwIceForce));
    if (result->ice->first_water > result->ice->high_water)
        sw_worksheet_note(
            &result->sheet,
            _("The first movement lies above the highest ice run. Check the two levels."));
    find_thickness(result);
    find_strengths(result);
    sw_ice_find_forces(result);
    find_governing(result);
    return &result->sheet;
}
