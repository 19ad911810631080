/* The workstation's window, and the panels that it is made of. Each panel lives as long as its
 * widget, reads the document, and is told when to look again. */
#pragma once

#include "app/document.h"
#include "app/views.h"
#include "app/widgets.h"
#include "tables/table.h"

typedef struct SwGuard SwGuard;
typedef struct SwStage SwStage;
typedef struct SwTreePanel SwTreePanel;
typedef struct SwPropertyPanel SwPropertyPanel;
typedef struct SwTablePanel SwTablePanel;
typedef struct SwToolbar SwToolbar;
typedef struct SwStageBar SwStageBar;
typedef struct SwVerdictBar SwVerdictBar;

typedef struct {
    GtkWindow *window;
    GtkBuilder *builder;
    SwDocument *document;
    const SwView *view;
    SwStage *stage;
    SwTreePanel *tree;
    SwPropertyPanel *properties;
    SwTablePanel *tables;
    SwToolbar *toolbar;
    SwStageBar *stage_bar;
    SwVerdictBar *verdict;
    SwGuard *guard;
    SwChanges pending;
    guint idle;
    gboolean closed;
} SwWindow;

/* On the start page. It is freed when its window is destroyed. */
SwWindow *sw_window_new(GtkApplication *application);
/* A widget of ui/window.ui. */
gpointer sw_window_part(const SwWindow *window, const char *id);
/* Its modal dialog if it has one, or else itself. */
GtkWindow *sw_window_in_front(const SwWindow *window);
/* Frees a panel along with the window. */
void sw_window_own(SwWindow *window, gpointer panel, GDestroyNotify free_panel);
void sw_window_refresh(SwWindow *window, SwChanges changes);
void sw_window_show_start(SwWindow *window);
/* Leaves the start page for a document that has just been reset or opened. */
void sw_window_show_work(SwWindow *window);
gboolean sw_window_is_working(const SwWindow *window);
void sw_window_set_view(SwWindow *window, SwViewId view);
/* Selects an object, and turns to the view that shows it. */
void sw_window_reveal(SwWindow *window, guint uid);
void sw_window_turn_to(SwWindow *window, const SwNode *node);
void sw_window_follow(SwWindow *window, SwLink link);
/* Submits a draft unless `error` is set, and shows whatever went wrong. Takes the error. */
gboolean sw_window_submit(SwWindow *window, SwProject *draft, const char *label, GError *error);
