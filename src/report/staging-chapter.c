#include "base/i18n.h"
#include "report/chapters.h"
#include "tables/tables.h"

#include <math.h>

#define TIMELINE_HEIGHT 330
#define CHART_HEIGHT 210

static void add_heating(SwSheets *sheets, const SwStaged *staged, const SwScene *scene)
{
    if (staged->degrees == 0)
        return;
    sw_sheets_heading(sheets, 2, staged->heat ? CHART_HEIGHT : 120, _("Self-heating"));
    if (staged->heat)
        sw_sheets_picture(sheets, sw_plot_heat, scene, CHART_HEIGHT);
    else
        sw_sheets_text(sheets, FALSE,
                       _("Self-heating is taken without a heat calculation, so by SP 159, 9.6, the "
                         "site must limit it. The means are: hot air "
                         "in casings round the girders; cooling the slab as it hardens; timber "
                         "formwork in place of steel; at most 400 kg of "
                         "cement in a cubic metre; no insulating cover; a thinner slab."));
    sw_sheets_table(sheets, sw_table_of_heating(staged));
}

void sw_chapter_staging(SwSheets *sheets, const SwBridgeResult *result)
{
    const SwStaged *staged = result->staged;
    gboolean full = !sheets->options.brief;
    const SwVariantResult *built = sw_staged_variant(staged, 0);
    SwScene scene = {.bridge = result->bridge,
                     .sight = {.result = result},
                     .variant_result = built,
                     .step = G_MAXINT,
                     .summed = TRUE};
    sw_sheets_heading(sheets, 2, TIMELINE_HEIGHT, _("Pours and long-term actions"));
    sw_sheets_picture(sheets, sw_plot_timeline, &scene, TIMELINE_HEIGHT);
    sw_sheets_text(sheets, FALSE,
                   _("Girder %d carries %s of surfacing. For creep, shrinkage, self-heating and "
                     "temperature, M is the secondary moment."),
                   staged->staging->girder,
                   sw_with_unit(staged->named->girder->surfacing, SW_LINE_LOAD, SW_UNITS_KN).text);
    sw_sheets_table(sheets, sw_table_of_slab_widths(staged));
    if (full)
        sw_sheets_table(sheets, sw_table_of_history(built->erection, SW_UNITS_KN));
    if (full && staged->variants->len > 1) {
        sw_sheets_heading(sheets, 2, TIMELINE_HEIGHT, _("Variants"));
        sw_sheets_picture(sheets, sw_plot_variants, &scene, TIMELINE_HEIGHT - 40);
        sw_sheets_table(sheets, sw_table_of_variants(staged));
    }
    add_heating(sheets, staged, &scene);
    sw_sheets_heading(sheets, 2, CHART_HEIGHT, _("Checks"));
    sw_sheets_picture(sheets, sw_plot_checks, &scene, CHART_HEIGHT);
    for (int i = 0; i < SW_GIRDER_CHECKS; i++)
        sw_sheets_table(sheets, sw_table_of_girder_check(staged, i));
    if (!full)
        return;
    sw_sheets_picture(sheets, sw_plot_stresses, &scene, CHART_HEIGHT + 40);
    sw_sheets_table(sheets, sw_table_of_stress_envelopes(staged));
    sw_sheets_heading(sheets, 2, CHART_HEIGHT, _("Camber"));
    sw_sheets_picture(sheets, sw_plot_camber, &scene, CHART_HEIGHT - 50);
    sw_sheets_table(sheets, sw_table_of_camber(built, FALSE));
    sw_sheets_table(sheets, sw_table_of_camber(built, TRUE));
}
