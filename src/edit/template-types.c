#include "edit/templates.h"
#include "model/schema.h"

#define LENGTH(member, label, value)                                                               \
    NUMBER(SwTemplate, member, #member, label, SIZE, .fallback = (value))
#define HOW_MANY(member, label, value, least)                                                      \
    COUNT(SwTemplate, member, #member, label, RANGE(least, 200), .fallback = (value))
#define DEPTH(value) LENGTH(depth, N_("Depth"), value)
#define WEB(value) LENGTH(web, N_("Web thickness"), value)
#define SLAB(wide, thick)                                                                          \
    LENGTH(width, N_("Slab width"), wide), LENGTH(thickness, N_("Slab thickness"), thick)
#define BARS(count, size)                                                                          \
    HOW_MANY(bars, N_("Number of bars"), count, 2), LENGTH(diameter, N_("Bar diameter"), size),    \
        LENGTH(cover, N_("Face to bar centre"), "0.05")

static const SwField plate_girder[] = {
    LENGTH(depth, N_("Web depth"), "2.4"),
    WEB("0.014"),
    LENGTH(bottom_width, N_("Bottom flange width"), "0.8"),
    LENGTH(bottom_thickness, N_("Bottom flange thickness"), "0.04"),
    LENGTH(top_width, N_("Top flange width"), "0.42"),
    LENGTH(top_thickness, N_("Top flange thickness"), "0.02"),
    NUMBER(SwTemplate, haunch, "haunch", N_("Haunch height"), IN(SW_LENGTH), RANGE(0, 2),
           .fallback = "0.08"),
    SLAB("3", "0.22"),
    BARS("20", "0.016"),
    {0},
};

static const SwField box[] = {
    DEPTH("2"),
    SLAB("7", "0.25"),
    LENGTH(top_width, N_("Box width at the top"), "4.2"),
    LENGTH(bottom_width, N_("Box width at the bottom"), "3.4"),
    LENGTH(bottom_thickness, N_("Bottom flange thickness"), "0.22"),
    WEB("0.35"),
    BARS("28", "0.032"),
    {0},
};

static const SwField tee[] = {
    DEPTH("1.05"),
    WEB("0.26"),
    SLAB("1.8", "0.18"),
    BARS("9", "0.032"),
    HOW_MANY(top_bars, N_("Number of top bars"), "6", 2),
    {0},
};

static const SwField voided_slab[] = {
    DEPTH("0.6"),
    LENGTH(width, N_("Width"), "1"),
    HOW_MANY(voids, N_("Number of voids"), "2", 1),
    LENGTH(void_diameter, N_("Void diameter"), "0.325"),
    BARS("8", "0.025"),
    {0},
};

static const SwField round_column[] = {
    LENGTH(depth, N_("Diameter"), "1"), BARS("16", "0.025"), {0}};
static const SwField square_column[] = {
    LENGTH(width, N_("Width"), "0.6"), DEPTH("0.9"), BARS("12", "0.025"), {0}};
static const SwField series_73[] = {LENGTH(width, N_("Flange width, with the joints"), "1.3"), {0}};
static const SwField issue_56[] = {LENGTH(width, N_("Flange width, with the joints"), "1.39"), {0}};

#define TEMPLATE(element, text, table)                                                             \
    {                                                                                              \
        .name = (element), .label = (text), .size = sizeof(SwTemplate), .fields = (table)          \
    }

static const SwType types[SW_TEMPLATES] = {
    TEMPLATE("plate-girder", N_("Plate girder with slab"), plate_girder),
    TEMPLATE("box", N_("Box girder"), box),
    TEMPLATE("t-beam", N_("T-beam"), tee),
    TEMPLATE("voided-slab", N_("Voided slab"), voided_slab),
    TEMPLATE("round-column", N_("Round column"), round_column),
    TEMPLATE("column", N_("Rectangular column"), square_column),
    TEMPLATE("3.503.1-73", N_("Series 3.503.1-73 beam, 12 m"), series_73),
    TEMPLATE("issue-56", N_("Issue 56 beam, 16.76 m"), issue_56),
};

const SwType *sw_template_type(SwTemplateKind kind)
{
    return &types[kind];
}

SwTemplate *sw_template_new(SwTemplateKind kind)
{
    SwSection *holder = sw_node_new(&SwSectionType, NULL);
    holder->unit = SW_MILLIMETRES;
    return sw_node_new(&types[kind], holder);
}

void sw_template_free(SwTemplate *numbers)
{
    if (numbers)
        sw_node_unref(numbers->node.parent);
}
