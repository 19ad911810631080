#include "report/options.h"

#include "base/error.h"

const SwChoice sw_chapters[] = {
    [SW_CHAPTER_SECTIONS] = {"sections", N_("Sections")},
    [SW_CHAPTER_INPUTS] = {"inputs", N_("Inputs of the bridge")},
    [SW_CHAPTER_STAGES] = {"stages", N_("Pours and long-term actions")},
    [SW_CHAPTER_EFFECTS] = {"effects", N_("Envelopes and effects")},
    [SW_CHAPTER_RATING] = {"rating", N_("Working of the classes")},
    [SW_CHAPTER_MEMBERS] = {"members", N_("Defects, slab, piers and proof tests")},
    [SW_CHAPTER_PERMITS] = {"permits", N_("Permits")},
    [SW_CHAPTER_ICE] = {"ice", N_("Ice")},
    [SW_CHAPTER_GROUND] = {"embankments", N_("Embankments and slopes")},
    [SW_CHAPTER_TRUSSES] = {"trusses", N_("Trusses and struts")},
    {0},
};

static gboolean keep_chapter(SwReportOptions *options, const char *name, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);
    for (int i = 0; i < SW_CHAPTERS; i++) {
        if (g_ascii_strcasecmp(name, sw_chapters[i].name) == 0) {
            options->omitted[i] = FALSE;
            return TRUE;
        }
        g_string_append_printf(known, i ? ", %s" : "%s", sw_chapters[i].name);
    }
    return sw_fail(error, _("“%s” is not known. Choose one of: %s."), name, known->str);
}

gboolean sw_report_keep_chapters(SwReportOptions *options, const char *names, GError **error)
{
    g_auto(GStrv) each = g_strsplit_set(names, ", ", -1);
    for (int i = 0; i < SW_CHAPTERS; i++)
        options->omitted[i] = TRUE;
    for (char **name = each; *name; name++)
        if (**name && !keep_chapter(options, *name, error))
            return FALSE;
    return TRUE;
}

SwChapter sw_chapter_of_worksheet(const SwWorksheet *sheet)
{
    if (SW_IS(sheet->subject, SwIce))
        return SW_CHAPTER_ICE;
    return SW_IS(sheet->subject, SwTruss) || SW_IS(sheet->subject, SwStrut) ? SW_CHAPTER_TRUSSES
                                                                            : SW_CHAPTER_GROUND;
}

gboolean sw_chapter_applies_to(SwChapter chapter, const SwBridgeResult *result)
{
    const gboolean has[SW_CHAPTERS] = {
        [SW_CHAPTER_INPUTS] = TRUE,
        [SW_CHAPTER_STAGES] = result->staged != NULL,
        [SW_CHAPTER_EFFECTS] = result->stations->len + result->effects->len > 0,
        [SW_CHAPTER_RATING] = result->verdict != NULL,
        [SW_CHAPTER_MEMBERS] = sw_bridge_is_damaged(result->bridge) ||
                               result->places->len + result->piers->len > 0 ||
                               (result->readings && result->readings->len > 0) ||
                               (result->own_weights && result->own_weights->len > 0),
        [SW_CHAPTER_PERMITS] = result->passages->len > 0,
    };
    return has[chapter];
}

gboolean sw_chapter_applies(SwChapter chapter, const SwStudy *study)
{
    gboolean applies = chapter == SW_CHAPTER_SECTIONS && study->sections->len > 0;
    for (guint i = 0; i < study->bridges->len; i++)
        applies |= sw_chapter_applies_to(chapter, study->bridges->pdata[i]);
    for (guint i = 0; i < study->worksheets->len; i++)
        applies |= sw_chapter_of_worksheet(study->worksheets->pdata[i]) == chapter;
    return applies;
}
