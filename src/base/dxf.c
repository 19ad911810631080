#include "base/dxf.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/numeric.h"
#include "base/quantity.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

#define CHORD_ANGLE SW_RADIANS(3) /* a circle loses 0.05 % of its area */

typedef struct {
    SwPoint at;
    double bulge; /* the tangent of a quarter of the arc to the next vertex */
} Vertex;

/* The group codes of one entity. */
typedef struct {
    char *type, *layer;
    int line, flags;
    gboolean on_paper;
    GArray *vertices;
    SwPoint end;
    double radius, angles[2], normal[3];
} Entity;

typedef struct {
    const char *at;
    int line, code;
    GString *value;
    SwDxf *dxf;
    int points;
} Reader;

static void shape_free(gpointer data)
{
    SwDxfShape *shape = data;
    g_free(shape->entity);
    g_free(shape->layer);
    g_array_unref(shape->points);
    g_free(shape);
}

void sw_dxf_free(SwDxf *dxf)
{
    if (dxf)
        g_ptr_array_unref(dxf->shapes);
    g_free(dxf);
}

static void entity_clear(Entity *entity)
{
    g_free(entity->type);
    g_free(entity->layer);
    g_clear_pointer(&entity->vertices, g_array_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Entity, entity_clear)

static gboolean fail_at(int line, GError **error, const char *message)
{
    sw_fail(error, "%s", message);
    return sw_error_at_line(error, line);
}

static const char *take_line(Reader *reader)
{
    gsize length = strcspn(reader->at, "\n");
    g_string_append_len(g_string_truncate(reader->value, 0), reader->at, (gssize)length);
    reader->at += length + (reader->at[length] != '\0');
    reader->line++;
    return g_strstrip(reader->value->str);
}

/* Reads the next code and its value. */
static gboolean advance(Reader *reader, GError **error)
{
    gint64 code = 0;
    if (!*reader->at)
        return fail_at(reader->line, error, _("The drawing is cut short. Save it again."));
    if (!g_ascii_string_to_signed(take_line(reader), 10, -5, 1071, &code, NULL))
        return fail_at(reader->line, error, _("This is not a DXF drawing. Save it as ASCII DXF."));
    reader->code = (int)code;
    take_line(reader);
    return TRUE;
}

static gboolean is_at(const Reader *reader, int code, const char *value)
{
    return reader->code == code && g_ascii_strcasecmp(reader->value->str, value) == 0;
}

/* Older files write letters beyond their code page as \U+0416. */
static char *layer_name(const char *text)
{
    GString *name = g_string_new(NULL);
    for (const char *at = text; *at; at++) {
        g_autofree char *digits = g_str_has_prefix(at, "\\U+") ? g_strndup(at + 3, 4) : NULL;
        guint64 letter = 0;
        if (digits && strlen(digits) == 4 &&
            g_ascii_string_to_unsigned(digits, 16, ' ', 0xd7ff, &letter, NULL)) {
            g_string_append_unichar(name, (gunichar)letter);
            at += 6;
        } else {
            g_string_append_c(name, (guchar)*at < ' ' ? ' ' : *at);
        }
    }
    return g_string_free(name, FALSE);
}

/* Where the number of a code goes; NULL for a code that is of no use here. */
static double *slot_for(Entity *entity, int code)
{
    if (code == 10)
        g_array_append_vals(entity->vertices, &(Vertex){{0, 0}, 0}, 1);
    guint n = entity->vertices->len;
    Vertex *last = n > 0 ? &g_array_index(entity->vertices, Vertex, n - 1) : NULL;
    if (last && (code == 10 || code == 20 || code == 42))
        return code == 10 ? &last->at.y : code == 20 ? &last->at.z : &last->bulge;
    if (code == 11 || code == 21)
        return code == 11 ? &entity->end.y : &entity->end.z;
    if (code == 210 || code == 220 || code == 230)
        return &entity->normal[(code - 210) / 10];
    return code == 40                 ? &entity->radius
           : code == 50 || code == 51 ? &entity->angles[code - 50]
                                      : NULL;
}

static gboolean is_one_of(const char *type, const char *list)
{
    g_autofree char *word = g_strconcat(" ", type, " ", NULL);
    return strstr(list, word) != NULL;
}

static gboolean take_value(const Reader *reader, Entity *entity, GError **error)
{
    const char *text = reader->value->str;
    double *slot = slot_for(entity, reader->code);
    if (reader->code == 8 && !entity->layer)
        entity->layer = layer_name(text);
    if (reader->code == 70)
        entity->flags = (int)(g_ascii_strtoll(text, NULL, 10) & 0xff);
    entity->on_paper |= is_at(reader, 67, "1");
    if (entity->vertices->len > SW_MAX_DXF_POINTS)
        return fail_at(reader->line, error,
                       _("The drawing has too many points. Save just the part that you need."));
    return !slot || sw_quantity_parse(text, SW_NUMBER, 1, slot, error) ||
           sw_error_at_line(error, reader->line);
}

/* From its code 0 to the next. */
static gboolean read_entity(Reader *reader, Entity *entity, GError **error)
{
    *entity = (Entity){g_ascii_strup(reader->value->str, -1), .line = reader->line,
                       .vertices = g_array_new(FALSE, FALSE, sizeof(Vertex)), .normal = {0, 0, 1}};
    gboolean read = is_one_of(entity->type, " LINE LWPOLYLINE POLYLINE VERTEX ARC CIRCLE POINT ");
    while (advance(reader, error)) {
        if (reader->code == 0)
            return TRUE;
        if ((read || reader->code == 8 || reader->code == 67) && !take_value(reader, entity, error))
            return FALSE;
    }
    return FALSE;
}

static gboolean read_vertices(Reader *reader, Entity *polyline, GError **error)
{
    enum { SPLINE_FRAME = 16 };
    g_array_set_size(polyline->vertices, 0);
    while (is_at(reader, 0, "VERTEX")) {
        g_auto(Entity) vertex = {0};
        if (!read_entity(reader, &vertex, error))
            return FALSE;
        if (vertex.vertices->len > 0 && !(vertex.flags & SPLINE_FRAME))
            g_array_append_vals(polyline->vertices, vertex.vertices->data, 1);
    }
    return TRUE;
}

static SwPoint on_circle(SwPoint centre, double radius, double angle)
{
    return (SwPoint){centre.y + radius * cos(angle), centre.z + radius * sin(angle)};
}

/* The points between its ends. */
static void add_arc(GArray *points, SwPoint centre, double radius, double start, double sweep)
{
    int chords = (int)ceil(fabs(sweep) / CHORD_ANGLE - 1e-9);
    for (int i = 1; i < chords; i++) {
        SwPoint point = on_circle(centre, radius, start + sweep * i / chords);
        g_array_append_val(points, point);
    }
}

static void add_bulge(GArray *points, Vertex from, SwPoint to)
{
    double offset = (1 / from.bulge - from.bulge) / 4;
    SwPoint centre = {(from.at.y + to.y) / 2 - offset * (to.z - from.at.z),
                      (from.at.z + to.z) / 2 + offset * (to.y - from.at.y)};
    add_arc(points, centre, hypot(from.at.y - centre.y, from.at.z - centre.z),
            atan2(from.at.z - centre.z, from.at.y - centre.y), 4 * atan(from.bulge));
}

static void trace_chain(const Entity *entity, GArray *points, gboolean closed)
{
    const Vertex *vertices = (const Vertex *)entity->vertices->data;
    guint n = entity->vertices->len;
    for (guint i = 0; i < n + closed && points->len <= SW_MAX_DXF_POINTS; i++) {
        if (i > 0 && fabs(vertices[i - 1].bulge) > 1e-9)
            add_bulge(points, vertices[i - 1], vertices[i % n].at);
        g_array_append_vals(points, &vertices[i % n].at, 1);
    }
}

static void trace_arc(const Entity *entity, SwDxfShape *shape, gboolean whole)
{
    double start = whole ? 0 : SW_RADIANS(entity->angles[0]),
           sweep = whole ? 0 : fmod(fmod(entity->angles[1] - entity->angles[0], 360) + 360, 360);
    sweep = sweep > 0 ? SW_RADIANS(sweep) : 2 * G_PI;
    SwPoint ends[2] = {on_circle(shape->centre, entity->radius, start),
                       on_circle(shape->centre, entity->radius, start + sweep)};
    g_array_append_val(shape->points, ends[0]);
    add_arc(shape->points, shape->centre, entity->radius, start, sweep);
    g_array_append_val(shape->points, ends[!whole]);
    shape->kind = whole ? SW_DXF_CIRCLE : SW_DXF_LINE;
    shape->radius = fabs(entity->radius);
}

/* Arcs and flat polylines lie in a plane of their own, whose x is mirrored if it faces down. */
static void trace(const Entity *entity, SwDxfShape *shape)
{
    enum { CLOSED = 1, SPATIAL = 8, MESH = 16 | 64 };
    gboolean in_world = is_one_of(entity->type, " LINE POINT ") ||
                        (g_str_equal(entity->type, "POLYLINE") && (entity->flags & SPATIAL));
    gboolean tilted = !in_world && hypot(entity->normal[0], entity->normal[1]) > 1e-9;
    if (entity->vertices->len == 0 || tilted || (entity->flags & MESH))
        return;
    shape->centre = g_array_index(entity->vertices, Vertex, 0).at;
    shape->kind = g_str_equal(entity->type, "POINT") ? SW_DXF_POINT : SW_DXF_LINE;
    if (is_one_of(entity->type, " ARC CIRCLE "))
        trace_arc(entity, shape, g_str_equal(entity->type, "CIRCLE"));
    else if (g_str_equal(entity->type, "LINE"))
        g_array_append_vals(shape->points, (SwPoint[]){shape->centre, entity->end}, 2);
    else if (shape->kind == SW_DXF_LINE)
        trace_chain(entity, shape->points, entity->flags & CLOSED);
    if (in_world || entity->normal[2] >= 0)
        return;
    shape->centre.y *= -1;
    for (guint i = 0; i < shape->points->len; i++)
        g_array_index(shape->points, SwPoint, i).y *= -1;
}

static gboolean read_shape(Reader *reader, GError **error)
{
    g_auto(Entity) entity = {0};
    if (!read_entity(reader, &entity, error) ||
        (g_str_equal(entity.type, "POLYLINE") && !read_vertices(reader, &entity, error)))
        return FALSE;
    if (entity.on_paper ||
        is_one_of(entity.type, " TEXT MTEXT DIMENSION ARC_DIMENSION LEADER MULTILEADER MLEADER "
                               "HATCH SOLID ATTRIB ATTDEF"
                               " SEQEND VIEWPORT TOLERANCE XLINE RAY IMAGE WIPEOUT ACAD_TABLE "))
        return TRUE;
    SwDxfShape *shape = g_new(SwDxfShape, 1);
    *shape = (SwDxfShape){SW_DXF_FOREIGN, layer_name(entity.type),
                          g_strdup(entity.layer && *entity.layer ? entity.layer : "0"), entity.line,
                          .points = g_array_new(FALSE, FALSE, sizeof(SwPoint))};
    g_ptr_array_add(reader->dxf->shapes, shape);
    trace(&entity, shape);
    reader->points += 1 + (int)shape->points->len;
    return reader->points <= SW_MAX_DXF_POINTS ||
           fail_at(entity.line, error,
                   _("The drawing has too many points. Save just the part that you need."));
}

static gboolean read_sections(Reader *reader, GError **error)
{
    for (gboolean named = FALSE, units = FALSE; advance(reader, error);) {
        if (is_at(reader, 0, "EOF"))
            return fail_at(0, error, _("The drawing holds no lines. Choose another file."));
        if (units && reader->code == 70)
            reader->dxf->units = (int)(g_ascii_strtoll(reader->value->str, NULL, 10) & 0xff);
        if (named && is_at(reader, 2, "ENTITIES"))
            break;
        named = is_at(reader, 0, "SECTION");
        units = is_at(reader, 9, "$INSUNITS");
    }
    if (*error)
        return FALSE;
    while (reader->code != 0)
        if (!advance(reader, error))
            return FALSE;
    while (!is_at(reader, 0, "ENDSEC"))
        if (!read_shape(reader, error))
            return FALSE;
    return TRUE;
}

SwDxf *sw_dxf_parse(const char *text, GError **error)
{
    g_autoptr(SwDxf) dxf = g_new0(SwDxf, 1);
    g_autoptr(GString) value = g_string_new(NULL);
    GError *fault = NULL;
    dxf->shapes = g_ptr_array_new_with_free_func(shape_free);
    Reader reader = {text + strspn(text, "\n"), (int)strspn(text, "\n"), .value = value, dxf};
    if (read_sections(&reader, &fault))
        return g_steal_pointer(&dxf);
    g_propagate_error(error, fault);
    return NULL;
}

SwDxf *sw_dxf_load(const char *path, GError **error)
{
    g_autofree char *text = sw_text_read_file(path, NULL, error);
    return text ? sw_dxf_parse(text, error) : NULL;
}

double sw_dxf_metres_per_unit(const SwDxf *dxf)
{
    static const double metres[] = {
        [1] = 0.0254, 0.3048, [4] = 1e-3, 1e-2, 1, [10] = 0.9144, [14] = 0.1};
    return dxf->units < (int)G_N_ELEMENTS(metres) && metres[dxf->units] > 0 ? metres[dxf->units]
                                                                            : NAN;
}
