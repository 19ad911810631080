#include "base/error.h"
#include "io/project-file.h"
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

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/project-file/round-trip", test_round_trip);
    g_test_add_func("/project-file/faults", test_faults_name_their_line_and_object);
    g_test_add_func("/project-file/foreign", test_foreign_files);
    return g_test_run();
}
