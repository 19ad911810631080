#include "report/equation.h"

#include "base/formula.h"
#include "base/i18n.h"

#include <math.h>

/* In parts of the type's size. */
#define ASCENT 0.85
#define DESCENT 0.3
#define AXIS 0.31 /* a minus stands this high */
#define GAP 0.14
#define INDENT 1.5
#define RULE 0.055

/* Text from its baseline's start, or a stroke through four points, which may be a curve's. */
typedef struct {
    PangoLayout *text;
    gboolean curved;
    double x[4], y[4];
} Mark;

/* A box, whose origin is the start of its baseline. */
struct SwEquation {
    GArray *marks;
    double width, ascent, descent;
    double size, scale;
};
typedef SwEquation Box;

typedef struct {
    PangoContext *context;
    const SwCheck *check;
    double size;
    gboolean numbers;
} Setter;

static void mark_clear(gpointer mark)
{
    g_clear_object(&((Mark *)mark)->text);
}

static Box *box_new(const Setter *setter)
{
    Box *box = g_new(Box, 1);
    *box = (Box){g_array_new(FALSE, FALSE, sizeof(Mark)), 0, 0, 0, setter->size, 1};
    g_array_set_clear_func(box->marks, mark_clear);
    return box;
}

void sw_equation_free(SwEquation *equation)
{
    if (equation)
        g_array_unref(equation->marks);
    g_free(equation);
}

/* Takes the part. */
static Box *put(Box *box, Box *part, double x, double y)
{
    for (guint i = 0; i < part->marks->len; i++) {
        Mark mark = g_array_index(part->marks, Mark, i);
        for (int k = 0; k < 4; k++) {
            mark.x[k] += x;
            mark.y[k] += y;
        }
        g_array_index(part->marks, Mark, i).text = NULL;
        g_array_append_val(box->marks, mark);
    }
    box->width = fmax(box->width, x + part->width);
    box->ascent = fmax(box->ascent, part->ascent - y);
    box->descent = fmax(box->descent, part->descent + y);
    sw_equation_free(part);
    return box;
}

static Box *then(Box *box, Box *next)
{
    return put(box, next, box->width, 0);
}

static Box *markup(const Setter *setter, const char *text)
{
    Box *box = box_new(setter);
    Mark mark = {.text = pango_layout_new(setter->context)};
    PangoFontDescription *font = pango_font_description_new();
    int width;
    pango_font_description_set_absolute_size(font, setter->size * PANGO_SCALE);
    pango_layout_set_font_description(mark.text, font);
    pango_font_description_free(font);
    pango_layout_set_markup(mark.text, text, -1);
    pango_layout_get_size(mark.text, &width, NULL);
    g_array_append_val(box->marks, mark);
    box->width = pango_units_to_double(width);
    box->ascent = ASCENT * setter->size;
    box->descent = DESCENT * setter->size;
    return box;
}

static void add_stroke(Box *box, Mark stroke)
{
    g_array_append_val(box->marks, stroke);
}

static Box *fraction(const Setter *setter, Box *above, Box *below)
{
    Box *box = box_new(setter);
    double gap = GAP * setter->size, bar = -AXIS * setter->size,
           width = fmax(above->width, below->width) + 2 * gap;
    put(box, above, (width - above->width) / 2, bar - gap / 2 - above->descent);
    put(box, below, (width - below->width) / 2, bar + gap + below->ascent);
    add_stroke(box, (Mark){.x = {0, 0, width, width}, .y = {bar, bar, bar, bar}});
    box->width = width;
    return box;
}

static Box *root(const Setter *setter, Box *inside)
{
    Box *box = box_new(setter);
    double sign = 0.75 * setter->size, top = -inside->ascent - GAP * setter->size,
           end = sign + inside->width + GAP * setter->size;
    add_stroke(box, (Mark){.x = {0.1 * sign, 0.42 * sign, 0.85 * sign, end},
                           .y = {inside->descent - 0.6 * setter->size, inside->descent, top, top}});
    put(box, inside, sign, 0);
    box->width = end;
    box->ascent = -top + GAP * setter->size;
    return box;
}

/* Round a single line they are the font's own, so that the text can be searched and copied. */
static Box *brackets(const Setter *setter, Box *inside)
{
    if (inside->ascent + inside->descent < 1.6 * setter->size)
        return then(then(markup(setter, "("), inside), markup(setter, ")"));
    Box *box = box_new(setter);
    double width = 0.5 * setter->size, top = -inside->ascent, bottom = inside->descent,
           bend = (bottom - top) / 4, end = inside->width + 2 * width, tip = 0.8 * width;
    Mark left = {NULL, TRUE, {tip, 0, 0, tip}, {top, top + bend, bottom - bend, bottom}};
    add_stroke(box, left);
    for (int k = 0; k < 4; k++)
        left.x[k] = end - left.x[k];
    add_stroke(box, left);
    put(box, inside, width, 0);
    box->width = end;
    return box;
}

static Box *power(const Setter *setter, Box *base, const char *exponent)
{
    Setter small = *setter;
    small.size *= 0.72;
    return put(base, markup(&small, exponent), base->width, 0.45 * setter->size - base->ascent);
}

static Box *set_symbol(const Setter *setter, const char *symbol, gboolean alone)
{
    const SwStep *step = sw_check_find(setter->check, symbol);
    g_autofree char *name = sw_step_symbol(step, SW_MARKUP);
    Box *box = markup(setter, setter->numbers ? sw_short(step->value).text : name);
    return setter->numbers && step->value < 0 && !alone ? brackets(setter, box) : box;
}

static const char *sign_of(const SwTerm *term)
{
    return term->kind == SW_TERM_SUM          ? " + "
           : term->kind == SW_TERM_DIFFERENCE ? " − "
           : term->kind == SW_TERM_PRODUCT    ? " · "
           : term->kind == SW_TERM_PAIR       ? "; "
                                              : NULL;
}

static Box *set_term(const Setter *setter, const SwTerm *term);

/* Where a bar or a root already groups it. */
static Box *set_bare(const Setter *setter, const SwTerm *term)
{
    term = term->kind == SW_TERM_BRACKETS ? term->left : term;
    return term->kind == SW_TERM_SYMBOL ? set_symbol(setter, term->text, TRUE)
                                        : set_term(setter, term);
}

static Box *set_term(const Setter *setter, const SwTerm *term)
{
    switch (term->kind) {
    case SW_TERM_NUMBER: {
        g_autofree char *digits = g_strdelimit(g_strdup(term->text), ".", sw_decimal_mark());
        return markup(setter, digits);
    }
    case SW_TERM_SYMBOL:
        return set_symbol(setter, term->text, FALSE);
    case SW_TERM_QUOTIENT:
        return fraction(setter, set_bare(setter, term->left), set_bare(setter, term->right));
    case SW_TERM_NEGATIVE:
        return then(markup(setter, "−"), set_term(setter, term->left));
    case SW_TERM_ROOT:
        return root(setter, set_bare(setter, term->left));
    case SW_TERM_POWER:
        return power(setter, set_term(setter, term->left), term->text);
    case SW_TERM_BRACKETS:
        return brackets(setter, set_term(setter, term->left));
    case SW_TERM_FUNCTION:
        return then(markup(setter, sw_function_name(term->text)), set_term(setter, term->left));
    default:
        return then(then(set_term(setter, term->left), markup(setter, sign_of(term))),
                    set_term(setter, term->right));
    }
}

typedef struct {
    Setter setter;
    double width;
    Box *page, *line;
    int opening; /* brackets that are to precede the next piece */
} Flow;

static void end_line(Flow *flow)
{
    double gap = flow->page->marks->len > 0 ? 2 * GAP * flow->setter.size : 0;
    put(flow->page, flow->line, 0, flow->page->descent + gap + flow->line->ascent);
    flow->line = box_new(&flow->setter);
    flow->line->width = INDENT * flow->setter.size;
}

/* At a break the sign stands on both lines, as GOST R 2.105 has it. Returns the sign to go on with.
 */
static const char *make_room(Flow *flow, const char *sign, double width)
{
    double size = flow->setter.size;
    if (flow->line->width + width + 3 * size <= flow->width || flow->line->width <= 5 * size)
        return sign;
    sign = g_str_equal(sign, " · ") ? " × " : sign;
    then(flow->line, markup(&flow->setter, sign));
    end_line(flow);
    return g_str_equal(sign, "; ") ? "" : sign;
}

/* Takes the box. */
static void add_piece(Flow *flow, const char *sign, Box *piece)
{
    const Setter *setter = &flow->setter;
    sign = make_room(flow, sign, piece->width);
    then(flow->line, markup(setter, sign));
    for (; flow->opening > 0; flow->opening--)
        then(flow->line, markup(setter, "["));
    then(flow->line, piece);
}

/* What is too long for a line of its own breaks at its weakest signs. */
static void add_term(Flow *flow, const char *sign, const SwTerm *term)
{
    Box *whole = set_term(&flow->setter, term);
    double width = whole->width;
    if (width + (3 + INDENT) * flow->setter.size <= flow->width ||
        (!sign_of(term) && term->kind != SW_TERM_BRACKETS)) {
        add_piece(flow, sign, whole);
        return;
    }
    sw_equation_free(whole);
    if (g_str_equal(sign, " = "))
        sign = make_room(flow, sign, width);
    flow->opening += !term->right;
    add_term(flow, sign, term->left);
    if (term->right)
        add_term(flow, sign_of(term), term->right);
    else
        then(flow->line, markup(&flow->setter, "]"));
}

SwEquation *sw_equation_new(PangoContext *context, const SwCheck *check, const SwStep *step,
                            double size, double width)
{
    Setter setter = {context, check, size, FALSE};
    g_autofree char *symbol = sw_step_symbol(step, SW_MARKUP);
    g_autofree char *value = sw_step_value(step);
    g_autofree char *result = g_markup_printf_escaped(step->formula ? "<b>%s</b>" : "%s", value);
    g_autoptr(SwTerm) term = step->formula ? sw_formula_parse(step->formula) : NULL;
    Flow flow = {setter, width, box_new(&setter), markup(&setter, symbol), 0};
    if (term)
        add_term(&flow, " = ", term);
    flow.setter.numbers = TRUE;
    if (term && term->left)
        add_term(&flow, " = ", term);
    add_piece(&flow, " = ", markup(&setter, result));
    end_line(&flow);
    sw_equation_free(flow.line);
    flow.page->scale = fmin(1, width / flow.page->width); /* a long fraction cannot break */
    return flow.page;
}

double sw_equation_width(const SwEquation *equation)
{
    return equation->scale * equation->width;
}

double sw_equation_height(const SwEquation *equation)
{
    return equation->scale * equation->descent;
}

static void draw_mark(const Mark *mark, cairo_t *cr)
{
    cairo_move_to(cr, mark->x[0], mark->y[0]);
    if (mark->text)
        pango_cairo_show_layout_line(cr, pango_layout_get_line_readonly(mark->text, 0));
    else if (mark->curved)
        cairo_curve_to(cr, mark->x[1], mark->y[1], mark->x[2], mark->y[2], mark->x[3], mark->y[3]);
    for (int k = 1; k < 4 && !mark->text && !mark->curved; k++)
        cairo_line_to(cr, mark->x[k], mark->y[k]);
    if (!mark->text)
        cairo_stroke(cr);
}

void sw_equation_draw(const SwEquation *equation, cairo_t *cr, double x, double y)
{
    cairo_save(cr);
    cairo_translate(cr, x, y);
    cairo_scale(cr, equation->scale, equation->scale);
    cairo_set_source_rgb(cr, 0, 0, 0);
    cairo_set_line_width(cr, RULE * equation->size);
    for (guint i = 0; i < equation->marks->len; i++)
        draw_mark(&g_array_index(equation->marks, Mark, i), cr);
    cairo_restore(cr);
    cairo_new_path(cr);
}
