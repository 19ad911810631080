/* Unsaved work, kept in the user's state folder. A draft is locked while its program runs, so one
 * that can be locked was left by a crash. */
#pragma once

#include "model/project.h"

typedef struct SwDraft SwDraft;

/* Where the work belongs. */
typedef struct {
    char *path;     /* NULL if it was never saved */
    char *folder;   /* that its paths are relative to */
    char *checksum; /* of the file that it started from, or NULL */
} SwOrigin;

void sw_origin_clear(SwOrigin *origin);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SwOrigin, sw_origin_clear)

SwDraft *sw_draft_new(void);
/* Waits for what is being written. The draft's files stay. */
void sw_draft_free(SwDraft *draft);
/* Both return at once, and are carried out in order on a thread. */
void sw_draft_write(SwDraft *draft, const SwProject *project, const SwOrigin *origin);
void sw_draft_remove(SwDraft *draft);
/* Why a write failed, once; or NULL. */
char *sw_draft_take_failure(SwDraft *draft);

/* The SwDrafts that no running program holds, now held by the caller. */
GPtrArray *sw_drafts_left(void);
SwProject *sw_draft_read(const SwDraft *draft, SwOrigin *origin, GDateTime **written,
                         GError **error);
