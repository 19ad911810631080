/* What a report holds, and how it looks. Zero it for the whole report, framed. */
#pragma once

#include "base/i18n.h"
#include "study/study.h"

/* The conclusion, the contents and the basis are in every report. */
typedef enum {
    SW_CHAPTER_SECTIONS,
    SW_CHAPTER_INPUTS,
    SW_CHAPTER_STAGES,
    SW_CHAPTER_EFFECTS,
    SW_CHAPTER_RATING,
    SW_CHAPTER_MEMBERS,
    SW_CHAPTER_PERMITS,
    SW_CHAPTER_ICE,
    SW_CHAPTER_GROUND,
    SW_CHAPTER_TRUSSES,
    SW_CHAPTERS,
} SwChapter;

typedef struct {
    SwLanguage language;
    gboolean brief; /* only the inputs and what governs */
    gboolean plain; /* with no frame */
    gboolean omitted[SW_CHAPTERS];
} SwReportOptions;

extern const SwChoice sw_chapters[];

/* Keeps just the chapters of a list such as "inputs,rating". */
gboolean sw_report_keep_chapters(SwReportOptions *options, const char *names, GError **error);
SwChapter sw_chapter_of_worksheet(const SwWorksheet *sheet);
/* Whether the study has anything for it. */
gboolean sw_chapter_applies(SwChapter chapter, const SwStudy *study);
gboolean sw_chapter_applies_to(SwChapter chapter, const SwBridgeResult *result);
