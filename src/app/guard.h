/* Guards a window's work: drafts it while it is unsaved, and watches its file. */
#pragma once

#include "app/window.h"

SwGuard *sw_guard_new(SwWindow *window);
/* After any edit, save or opening. */
void sw_guard_refresh(SwGuard *guard);
/* The user has saved the work or given it up, so its draft goes. */
void sw_guard_close(SwGuard *guard);
/* Offers each draft that a crash has left. */
void sw_guard_offer_drafts(SwWindow *window);
