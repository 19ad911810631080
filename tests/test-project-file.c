#include "base/error.h"
#include "io/project-file.h"
#include "model/field.h"
#include "support.h"

static void test_round_trip(void)
{
    static const char *const names[] = {"t-beam-span.span", "viaduct.span"};
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *path = example_path(names[i]);
        g_autoptr(SwProject) project = sw_project_load(path, NULL, NULL);
        g_free(project->title);
        project->title = g_strdup("<b>&\"Мост\"\n=1+1");
        g_autofree char *text = sw_project_serialise(project);
        g_autoptr(SwProject) again = sw_project_parse(text, NULL);
        g_assert_true(sw_node_equal(project, again));
    }
}

static GError *fault_of(const char *text)
{
    GError *error = NULL;
    g_autoptr(SwProject) project = sw_project_parse(text, &error);
    if (!project)
        return error;
    g_autoptr(SwStudy) study = sw_study_run(project, "/", NULL, NULL);
    g_assert_cmpuint(study->faults->len, ==, 1);
    g_assert_cmpuint(study->bridges->len, ==, 0);
    return g_error_copy(study->faults->pdata[0]);
}

#define DECK                                                                                       \
    "<bridge id='b' kind='steel'><deck spans='9' from='-3' to='3'><girder y='0' "                  \
    "section='g'/></deck>"
#define DRAWN "<bridge id='b' kind='steel'><grillage><node id='n1' x='0' y='0' support='z'/>"

/* Each fault stands on line 2. */
static const char *const faults[][2] = {
    {"\n<steel id='x'></rebar>", "malformed"},
    {"\n<stell id='x'/>", "<stell> is not known"},
    {"\n<steel id='x' rv='1'/>", "Steel “x”: The attribute “rv”"},
    {"\n<steel id='x' ry='NaN'/>", "Steel “x”, ry: “NaN” is not a number"},
    {"\n<steel id='x' ry='-5'/>", "out of range"},
    {"\n<steel id='c'/>", "used twice"},
    {"\n<concrete id='x' class='B33'/>", "B20, B22.5"},
    {"\n<concrete id='x' rb='10'/>", "class or its modulus"},
    {"\n<override key='steel.f' value='1'/>", "not in the tables"},
    {"<section id='x'>\n<polygon material='s' points='0,0 1,1 1,0 0,2'/></section>",
     "crosses itself"},
    {"<section id='x'>\n<rect material='t' width='1' height='1' y='0' z='0'/></section>",
     "“t” is not known"},
    {"<section id='x'><rect material='s' width='1' height='1' y='0' z='0'/>\n"
     "<rect material='c' width='1' height='1' y='0.9' z='0.9'/></section>",
     "overlaps"},
    {"<section id='x'><rect material='c' width='1' height='1' y='0' z='0'/>\n"
     "<bar material='r' diameter='0.02' y='0' z='1.1'/></section>",
     "outside the concrete"},
    {DECK "\n<roadway from='-4' to='3' carriageway='-2 2' lanes='1'/></bridge>", "off the deck"},
    {DECK "<roadway from='-3' to='3' carriageway='-2 2' lanes='1'/>\n<traffic id='t' "
          "load='QK'/></bridge>",
     "Traffic “t”, load"},
    {DECK "\n<effect id='e' kind='moment' girder='2' x='1'/></bridge>", "no girder 2"},
    {DECK "\n<effect id='e' kind='moment' girder='1' x='9.1'/></bridge>", "off the girder"},
    {DECK "\n<effect id='e' kind='reaction' girder='1' x='4'/></bridge>", "no support"},
    {DECK "\n<effect id='e' kind='moment' surface='no-such.csv'/></bridge>", "no-such.csv"},
    {DRAWN "\n<node id='n2' x='5' y='0'/><member from='n1' to='n2' section='g' "
           "girder='1'/></grillage></bridge>",
     "Node “n2”: The grillage can move"},
    {DRAWN
     "<node id='n2' x='5' y='0' support='z'/><member from='n1' to='n2' section='g' girder='1'/>"
     "\n<node id='n3' x='2' y='1'/></grillage></bridge>",
     "loose"},
};

static void test_faults_name_their_line_and_object(void)
{
    for (guint i = 0; i < G_N_ELEMENTS(faults); i++) {
        g_autofree char *text = g_strconcat("<spanwright version='1'>" MATERIALS
                                            "<section id='g' e='1e5' g='1e4' i='1' j='1'/>",
                                            faults[i][0], "</spanwright>", NULL);
        g_autoptr(GError) error = fault_of(text);
        assert_contains(error->message, faults[i][1]);
        g_assert_cmpint(sw_error_place(error)->line, ==, 2);
    }
}

static void test_foreign_files(void)
{
    static const char *const files[][2] = {
        {"<spanwright version='2'/>", "newer"},
        {"<html/>", "not a Spanwright project"},
        {"", "empty"},
        {"<!DOCTYPE a [<!ENTITY b 'c'>]><spanwright version='1' title='&b;'/>", "DOCTYPE"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(files); i++) {
        g_autoptr(GError) error = fault_of(files[i][0]);
        assert_contains(error->message, files[i][1]);
    }
}

static void assert_every_type_is_used(const SwType *type, GPtrArray *used)
{
    if (!g_ptr_array_find(used, type, NULL))
        g_error("the sample has no <%s>", type->name);
    for (const SwType *const *child = type->children; child && *child; child++)
        assert_every_type_is_used(*child, used);
}

static void list_types(const SwNode *node, GPtrArray *types)
{
    g_ptr_array_add(types, (gpointer)node->type);
    SW_EACH_CHILD (child, node)
        list_types(child, types);
}

static void test_version_1_opens_whole(void)
{
    g_autofree char *path = source_path("tests/samples/project/version-1.span");
    g_autofree char *checksum = NULL;
    g_autoptr(SwProject) project = sw_project_load(path, &checksum, NULL);
    g_autoptr(GPtrArray) used = g_ptr_array_new();
    g_assert_cmpstr(checksum, ==,
                    "d342cedc66f8a54b0fa0531932f26a690c380392601b3cfc1ad1daa58f413be7");
    list_types(&project->node, used);
    g_assert_cmpuint(used->len, ==, 105);
    if (SW_FORMAT_VERSION == 1)
        assert_every_type_is_used(&SwProjectType, used);
    g_assert_cmpstr(project->title, ==, "Все элементы <версии 1>");
    assert_near(SW_CHILD(SwAxle, SW_CHILD(SwVehicle, project))->load, 7 * 9.81, 1e-15);
    assert_near(SW_CHILD(SwRect, SW_CHILD(SwSection, project))->width, 0.7, 1e-15);
    g_autoptr(SwStudy) study = study_of_project(project);
    g_assert_cmpuint(study->bridges->len, ==, 4);
    g_assert_cmpuint(study->worksheets->len, ==, 7);
}

static const SwType *type_at(char **path)
{
    const SwType *type = &SwProjectType;
    while (*++path) {
        const SwType *const *child = type->children;
        while (*child && !g_str_equal((*child)->name, *path))
            child++;
        type = *child;
        g_assert_nonnull(type);
    }
    return type;
}

/* Each line is an element's path, then its attributes with their choices. */
static void test_version_1_names_are_kept(void)
{
    g_autofree char *path = source_path("tests/samples/version-1-names.txt");
    g_autofree char *text = file_text(path);
    g_auto(GStrv) lines = g_strsplit(g_strchomp(text), "\n", -1);
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) words = g_strsplit(*line, " ", -1);
        g_auto(GStrv) elements = g_strsplit(words[0], "/", -1);
        SwNode *node = sw_node_new(type_at(elements), NULL);
        for (char **word = words + 1; *word; word++) {
            g_auto(GStrv) names = g_strsplit_set(*word, "=|", -1);
            const SwField *field = sw_type_field(node->type, names[0]);
            g_assert_nonnull(field);
            for (char **choice = names + 1; *choice; choice++)
                g_assert_true(sw_field_parse(node, field, *choice, NULL));
        }
        sw_node_unref(node);
    }
}

static char *random_text(GRand *random, const SwField *field, double per_metre)
{
    static const char *const words[] = {"<b>&",    "=1+1", "\"'", "Балка №1",
                                        "a\tb\nc", "]]>",  "%s",  "𝜑"};
    GString *text = g_string_new(NULL);
    int choices = 0, numbers = field->kind == SW_FIELD_POINTS    ? 6
                               : field->kind == SW_FIELD_NUMBERS ? 3
                                                                 : 1;
    while (field->choices && field->choices[choices].name)
        choices++;
    if (choices || field->kind == SW_FIELD_TEXT || field->kind == SW_FIELD_REFERENCE)
        g_string_append(text, choices ? field->choices[g_rand_int_range(random, 0, choices)].name
                                      : words[g_rand_int_range(random, 0, G_N_ELEMENTS(words))]);
    for (int i = 0; i < numbers && (i > 0 || text->len == 0); i++) {
        double value =
            g_rand_double_range(random, field->min, field->min == field->max ? 1e3 : field->max) *
            pow(per_metre, (field->quantity == SW_LENGTH) + 2 * (field->quantity == SW_AREA));
        g_string_append_printf(text, "%.*g%c", g_rand_int_range(random, 1, 13),
                               field->kind == SW_FIELD_COUNT ? floor(value) : value,
                               field->kind == SW_FIELD_POINTS && i % 2 == 0 ? ',' : ' ');
    }
    return g_string_free(text, FALSE);
}

static void fill_at_random(GRand *random, SwNode *node)
{
    const SwSection *section = sw_node_enclosing(node->parent, &SwSectionType);
    for (const SwField *field = node->type->fields; field->name; field++) {
        for (gboolean done = !field->required && g_rand_boolean(random); !done;) {
            g_autofree char *text =
                random_text(random, field, section ? sw_length_unit_per_metre(section->unit) : 1);
            done = sw_field_parse(node, field, text, NULL);
        }
    }
    for (const SwType *const *type = node->type->children; type && *type; type++)
        for (int n = g_rand_int_range(random, 0, (*type)->single ? 2 : 3); n > 0; n--)
            fill_at_random(random, sw_node_new(*type, node));
}

static void test_random_projects_reopen(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(11);
    for (int run = 0; run < 60; run++) {
        g_autoptr(SwProject) project = sw_node_new(&SwProjectType, NULL);
        g_autoptr(GError) error = NULL;
        fill_at_random(random, &project->node);
        g_autofree char *text = sw_project_serialise(project);
        g_autoptr(SwProject) again = sw_project_parse(text, &error);
        g_assert_no_error(error);
        g_assert_true(sw_node_equal(project, again));
    }
}

static void test_slips_of_units_are_named(void)
{
    static const char *const slips[][2] = {
        {"<bridge id='b' kind='concrete'><deck spans='9' from='-3' to='3'><slab material='c' "
         "thickness='200'/></deck></bridge>",
         "thickness: 200\u00a0m is unusually large"},
        {"<concrete id='x' rb='175' e='30000'/>", "rb: 175\u00a0MPa is unusually large"},
        {"<steel id='x' ry='295' e='206'/>", "e: 206\u00a0MPa is unusually small"},
        {"<vehicle id='v' track='2' width='3'><axle x='0' load='11.5'/></vehicle>",
         "load: 11.5\u00a0kN is unusually small"},
        {"<section id='x'><rect material='c' width='40' height='0.9' y='0' z='0'/></section>",
         "width: 40\u00a0m"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(slips); i++) {
        g_autoptr(SwProject) project = project_of(MATERIALS "%s", slips[i][0]);
        g_autoptr(SwStudy) study = sw_study_sections(project, NULL);
        g_assert_cmpuint(study->warnings->len, ==, 1);
        assert_contains(((GError *)study->warnings->pdata[0])->message, slips[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/project-file/round-trip", test_round_trip);
    g_test_add_func("/project-file/faults", test_faults_name_their_line_and_object);
    g_test_add_func("/project-file/foreign", test_foreign_files);
    g_test_add_func("/project-file/version-1", test_version_1_opens_whole);
    g_test_add_func("/project-file/version-1-names", test_version_1_names_are_kept);
    g_test_add_func("/project-file/random", test_random_projects_reopen);
    g_test_add_func("/project-file/slips", test_slips_of_units_are_named);
    return g_test_run();
}
