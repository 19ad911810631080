#include "traffic/survey.h"

#include "base/numeric.h"
#include "traffic/sweep-private.h"

#include <math.h>

enum { PACK = 8 };

typedef double Pack[PACK];
/* A pack and its negative. Single precision serves to rank columns: a wrong pick among near ties
 * costs under a millionth, and the chosen lanes are worked out again in full. */
typedef float Signed[2 * PACK];

/* NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a declarator */
#define EACH_LANE(lane) _Pragma("omp simd") for (int lane = 0; lane < PACK; lane++)

typedef struct {
    Pack jump, kink;
} PackedChange;

/* One allocation, aligned for the widest vectors. */
typedef struct {
    Pack *weights; /* of each row in each lane */
    PackedChange *changes;
    Pack *z;
    Signed *signed_z, *earlier;
} Room;

static Room room_new(const SwSweep *sweep)
{
    gsize rows = sweep->kinks->surface->n_rows,
          changes = (gsize)sweep->lines->len * sweep->kinks->n;
    Room room = {.weights = g_aligned_alloc(rows + 2 * changes + (gsize)2 * sweep->line.n + 1 +
                                                sweep->lattice.per_pitch,
                                            sizeof(Pack), sizeof(Pack))};
    memset(room.weights, 0, (rows + 2 * changes) * sizeof(Pack));
    room.changes = (PackedChange *)(room.weights + rows);
    room.z = (Pack *)(room.changes + changes);
    room.signed_z = (Signed *)(room.z + sweep->line.n);
    room.earlier = room.signed_z + sweep->line.n + 1;
    memset(room.signed_z + sweep->line.n, 0, sizeof(Signed));
    return room;
}

/* Lists the rows that the wheels of one line load. Lanes past the last repeat it. */
static int weigh_rows(const SwSweep *sweep, WheelLine line, const double *y, int n, Pack *weights,
                      int *rows)
{
    const SwSurface *surface = sweep->kinks->surface;
    int low = G_MAXINT, high = 0, count = 0;
    for (int wheel = line.first; wheel < line.first + line.count; wheel++) {
        double offset = sweep->direction * line.wheels->y[wheel], share = 1.0 / line.wheels->n;
        int row = sw_find_interval(surface->y, surface->n_rows, y[0] + offset);
        low = MIN(low, row);
        for (int lane = 0; lane < PACK; lane++) {
            double at = y[MIN(lane, n - 1)] + offset;
            while (row + 2 < surface->n_rows && surface->y[row + 1] <= at)
                row++;
            double t = (at - surface->y[row]) / (surface->y[row + 1] - surface->y[row]);
            t = CLAMP(t, 0, 1);
            weights[row][lane] += (1 - t) * share;
            weights[row + 1][lane] += t * share;
        }
        high = MAX(high, row + 1);
    }
    for (int row = low; row <= high; row++) {
        double sum = 0;
        for (int lane = 0; lane < PACK; lane++)
            sum += weights[row][lane];
        if (sum > 0)
            rows[count++] = row;
    }
    return count;
}

/* A column where no row jumps keeps the zeros that it starts with. */
SW_VECTORISED static void mix_rows(const SwKinks *kinks, const int *rows, int count, Pack *weights,
                                   PackedChange *changes)
{
    for (int i = 0; i < kinks->n; i++) {
        Pack kink = {0}, jump = {0};
        for (int k = 0; k < count; k++) {
            double own = kinks->changes[(gsize)rows[k] * kinks->n + i].kink;
            EACH_LANE (lane)
                kink[lane] += weights[rows[k]][lane] * own;
        }
        EACH_LANE (lane)
            changes[i].kink[lane] = kink[lane];
        if (!kinks->jumps[i])
            continue;
        for (int k = 0; k < count; k++)
            for (int lane = 0; lane < PACK; lane++)
                jump[lane] +=
                    weights[rows[k]][lane] * kinks->changes[(gsize)rows[k] * kinks->n + i].jump;
        memcpy(changes[i].jump, jump, sizeof jump);
    }
    for (int k = 0; k < count; k++)
        memset(weights[rows[k]], 0, sizeof(Pack));
}

SW_VECTORISED static void roll(const SwSweep *sweep, const PackedChange *changes, Pack *z)
{
    Pack value = {0}, slope = {0};
    double at = 0;
    for (const Event *event = sweep->events; event < sweep->events + sweep->n_events; event++) {
        const PackedChange *change = &changes[event->change];
        double run = event->at - at, weight = event->weight, *out = z[event->point];
        EACH_LANE (lane) {
            value[lane] += slope[lane] * run + weight * change->jump[lane];
            slope[lane] += weight * change->kink[lane];
            out[lane] = value[lane];
        }
        at = event->at;
    }
}

static void roll_lanes(const SwSweep *sweep, const Room *room, const double *y, int n)
{
    int rows[2 * PACK * SW_MAX_WHEELS];
    for (guint i = 0; i < sweep->lines->len; i++) {
        int count =
            weigh_rows(sweep, g_array_index(sweep->lines, WheelLine, i), y, n, room->weights, rows);
        mix_rows(sweep->kinks, rows, count, room->weights,
                 room->changes + (gsize)i * sweep->kinks->n);
    }
    roll(sweep, room->changes, room->z);
}

SW_VECTORISED static void find_peaks(const Pack *z, int n, Pack worst[2])
{
    Pack high = {0}, low = {0};
    for (int i = 0; i < n; i++) {
        EACH_LANE (lane) {
            high[lane] = MAX(high[lane], z[i][lane]);
            low[lane] = MIN(low[lane], z[i][lane]);
        }
    }
    EACH_LANE (lane) {
        worst[0][lane] = high[lane];
        worst[1][lane] = -low[lane];
    }
}

/* `earlier` holds the best columns that end one pitch before each stop. */
SW_VECTORISED static void find_columns(const Lattice *lattice, int points, const Room *room,
                                       Pack worst[2])
{
    Signed best = {0}, *z = room->signed_z;
    for (int i = 0; i < points; i++) {
        EACH_LANE (lane) {
            z[i][lane] = (float)room->z[i][lane];
            z[i][PACK + lane] = (float)-room->z[i][lane];
        }
    }
    memset(room->earlier, 0, lattice->per_pitch * sizeof(Signed));
    for (const Stop *stop = lattice->stops, *end = stop + lattice->n; stop < end;) {
        for (Signed *earlier = room->earlier, *last = earlier + MIN(end - stop, lattice->per_pitch);
             earlier < last; earlier++, stop++) {
            const float *from = z[stop->point], *to = z[stop->point + 1], fraction = stop->rough;
#pragma omp simd
            for (int i = 0; i < 2 * PACK; i++) {
                float sum = (*earlier)[i] + from[i] + (to[i] - from[i]) * fraction;
                (*earlier)[i] = best[i] = MAX(best[i], sum);
            }
        }
    }
    for (int i = 0; i < 2 * PACK; i++)
        worst[i / PACK][i % PACK] = best[i];
}

/* The points of each pitch are already in order, so they are merged in from the back. */
static int find_residues(const SwLine *line, double pitch, double *residues)
{
    int n = 0;
    for (int first = 0, end = 0; first < line->n; first = end) {
        double start = line->x[0] + pitch * floor((line->x[first] - line->x[0]) / pitch);
        do
            end++;
        while (end < line->n && line->x[end] < start + pitch);
        for (int i = end - 1, old = n - 1, to = end - 1; i >= first; i--) {
            while (old >= 0 && residues[old] > line->x[i] - start)
                residues[to--] = residues[old--];
            residues[to--] = line->x[i] - start;
        }
        n = end;
    }
    int kept = 1;
    for (int i = 1; i < n; i++)
        if (residues[i] > residues[kept - 1] + 1e-12)
            residues[kept++] = residues[i];
    return kept;
}

static const Lattice *lattice_of(SwSweep *sweep, double pitch)
{
    const double on_point = 1e-11; /* m */
    const SwLine *line = &sweep->line;
    Lattice *lattice = &sweep->lattice;
    if (lattice->stops)
        return lattice;
    g_autofree double *residues = g_new(double, line->n);
    int pitches = 1 + (int)((line->x[line->n - 1] - line->x[0]) / pitch),
        n = find_residues(line, pitch, residues), i = 0;
    Stop *stop = lattice->stops = g_malloc_n((gsize)(pitches + 1) * n, sizeof(Stop));
    double start = line->x[0];
    for (int point = 0; point + 1 < line->n; point++) {
        double from = line->x[point], to = line->x[point + 1], scale = 1 / (to - from);
        while (start + residues[i] + on_point < to) {
            double past = start + residues[i] - from, fraction = past > on_point ? past * scale : 0;
            *stop++ = (Stop){point, (float)fraction, fraction};
            start += ++i == n ? pitch : 0;
            i = i == n ? 0 : i;
        }
    }
    *stop++ = (Stop){line->n - 1, 0, 0};
    lattice->per_pitch = n;
    lattice->n = (int)(stop - lattice->stops);
    return lattice;
}

static void unpack(const Pack packs[2], int first, int n, double *const values[2])
{
    for (int sign = 0; sign < 2; sign++)
        memcpy(values[sign] + first, packs[sign], MIN(n - first, PACK) * sizeof(double));
}

void sw_survey_axles(SwSweep *sweep, double pitch, const double *y, int n, double *const worst[2])
{
    const Lattice *lattice = pitch > 0 ? lattice_of(sweep, pitch) : NULL;
    Room room = room_new(sweep);
    for (int first = 0; first < n; first += PACK) {
        Pack packs[2];
        roll_lanes(sweep, &room, y + first, n - first);
        if (lattice)
            find_columns(lattice, sweep->line.n, &room, packs);
        else
            find_peaks(room.z, sweep->line.n, packs);
        unpack(packs, first, n, worst);
    }
    g_aligned_free(room.weights);
}

/* The mean of max(0, z) from a to b is (a⁺ + b⁺)² / 2(|a| + |b|). */
SW_VECTORISED static void find_areas(const SwLine *line, const Pack *z, Pack areas[2])
{
    Pack above = {0}, below = {0};
    for (int i = 0; i + 1 < line->n; i++) {
        double half = (line->x[i + 1] - line->x[i]) / 2;
        EACH_LANE (lane) {
            double size = fabs(z[i][lane]) + fabs(z[i + 1][lane]),
                   sum = z[i][lane] + z[i + 1][lane];
            double scale = half / (4 * size + 1e-300);
            above[lane] += (size + sum) * (size + sum) * scale;
            below[lane] += (size - sum) * (size - sum) * scale;
        }
    }
    memcpy(areas[0], above, sizeof above);
    memcpy(areas[1], below, sizeof below);
}

void sw_survey_areas(SwSweep *sweep, const double *y, int n, double *const areas[2])
{
    Room room = room_new(sweep);
    for (int first = 0; first < n; first += PACK) {
        Pack packs[2];
        roll_lanes(sweep, &room, y + first, n - first);
        find_areas(&sweep->line, room.z, packs);
        unpack(packs, first, n, areas);
    }
    g_aligned_free(room.weights);
}

static double at_stop(const double *values, Stop stop)
{
    return stop.fraction > 0 ? sw_lerp(values[stop.point], values[stop.point + 1], stop.fraction)
                             : values[stop.point];
}

double sw_survey_column(SwSweep *sweep, double pitch, double noise, GArray *positions)
{
    const Lattice *lattice = lattice_of(sweep, pitch);
    const double *z = sweep->line.z;
    g_autofree double *room = g_new(double, lattice->per_pitch + lattice->n);
    double *best = room + lattice->per_pitch, top = 0;
    memset(room, 0, lattice->per_pitch * sizeof(double));
    for (int i = 0; i + 1 < lattice->n; i++) {
        const Stop *stop = &lattice->stops[i];
        double sum = room[i] + sw_lerp(z[stop->point], z[stop->point + 1], stop->fraction);
        best[i] = top = MAX(top, sum);
    }
    for (int i = lattice->n - 2; positions && i >= 0 && best[i] > 0; i -= lattice->per_pitch) {
        while (best[i - 1] == best[i])
            i--;
        if (at_stop(z, lattice->stops[i]) > noise)
            sw_doubles_add(positions, at_stop(sweep->line.x, lattice->stops[i]));
    }
    return top > noise ? top : 0;
}
