/* The XML schema, made from the tables of types, so that it cannot fall behind the reader. */
#include "base/i18n.h"
#include "io/project-file.h"
#include "model/field.h"

static void add(GString *xml, const char *format, ...) G_GNUC_PRINTF(2, 3);

static void add(GString *xml, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *text = g_markup_vprintf_escaped(format, args);
    va_end(args);
    g_string_append(xml, text);
}

static void add_attribute(GString *xml, const SwField *field)
{
    static const char *const types[] = {
        [SW_FIELD_TEXT] = "xs:string",  [SW_FIELD_REFERENCE] = "xs:string",
        [SW_FIELD_NUMBER] = "quantity", [SW_FIELD_COUNT] = "xs:nonNegativeInteger",
        [SW_FIELD_NUMBERS] = "numbers", [SW_FIELD_POINTS] = "numbers"};
    g_autofree char *label =
        sw_label_with_unit(field->label, sw_unit_name(field->quantity, SW_UNITS_KN));
    add(xml, "    <xs:attribute name=\"%s\"", field->name);
    if (!field->choices)
        add(xml, " type=\"%s\"", types[field->kind]);
    if (field->required)
        add(xml, " use=\"%s\"", "required");
    else if (field->fallback || field->choices)
        add(xml, " default=\"%s\"", field->fallback ? field->fallback : field->choices[0].name);
    add(xml, ">\n      <xs:annotation><xs:documentation>%s</xs:documentation></xs:annotation>\n",
        label);
    if (field->choices) {
        g_string_append(xml, "      <xs:simpleType><xs:restriction base=\"xs:token\">\n");
        for (const SwChoice *choice = field->choices; choice->name; choice++)
            add(xml, "        <xs:enumeration value=\"%s\"/>\n", choice->name);
        g_string_append(xml, "      </xs:restriction></xs:simpleType>\n");
    }
    g_string_append(xml, "    </xs:attribute>\n");
}

/* One element's name can mean different things in different parents, so types are numbered. */
static guint number_of(GPtrArray *types, const SwType *type)
{
    guint index = types->len;
    if (!g_ptr_array_find(types, type, &index))
        g_ptr_array_add(types, (gpointer)type);
    return index;
}

static void add_type(GString *xml, GPtrArray *types, guint index)
{
    const SwType *type = types->pdata[index];
    add(xml, "  <xs:complexType name=\"%s-%u\">\n", type->name, index);
    add(xml, "    <xs:annotation><xs:documentation>%s</xs:documentation></xs:annotation>\n",
        type->label);
    g_string_append(xml, "    <xs:choice minOccurs=\"0\" maxOccurs=\"unbounded\">\n");
    for (const SwType *const *child = type->children; child && *child; child++)
        add(xml, "      <xs:element name=\"%s\" type=\"%s-%u\"/>\n", (*child)->name, (*child)->name,
            number_of(types, *child));
    g_string_append(xml, "    </xs:choice>\n");
    if (index == 0)
        add(xml,
            "    <xs:attribute name=\"version\" type=\"xs:integer\" use=\"required\" "
            "fixed=\"%d\"/>\n",
            SW_FORMAT_VERSION);
    for (const SwField *field = type->fields; field->name; field++)
        add_attribute(xml, field);
    g_string_append(xml, "  </xs:complexType>\n");
}

char *sw_project_schema(void)
{
    SwLanguage before = sw_language_use(SW_ENGLISH);
    g_autoptr(GPtrArray) types = g_ptr_array_new();
    GString *xml = g_string_new(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<xs:schema xmlns:xs=\"http://www.w3.org/2001/XMLSchema\">\n"
        "  <xs:element name=\"spanwright\" type=\"spanwright-0\"/>\n"
        "  <xs:simpleType name=\"quantity\"><xs:restriction base=\"xs:token\">\n"
        "    <xs:pattern value=\"[+\\-−]?[.,]?[0-9].*\"/></xs:restriction></xs:simpleType>\n"
        "  <xs:simpleType name=\"numbers\"><xs:list itemType=\"quantity\"/></xs:simpleType>\n");
    number_of(types, &SwProjectType);
    for (guint i = 0; i < types->len; i++)
        add_type(xml, types, i);
    sw_language_use(before);
    return g_string_free(g_string_append(xml, "</xs:schema>\n"), FALSE);
}
