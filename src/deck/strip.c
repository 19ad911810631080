#include "deck/strip.h"

#include <math.h>

/* Across a strip, two displacements q and their forces p obey (q, p)′ = H·(q, p). A narrow strip's
 * stiffness comes from the series of exp(H·b), and a wide one's by joining narrow ones in pairs,
 * which keeps every digit however wide or narrow it is beside the wave. */

typedef struct {
    double a, b, c, d;
} Block;

static Block times(Block p, Block q)
{
    return (Block){p.a * q.a + p.b * q.c, p.a * q.b + p.b * q.d, p.c * q.a + p.d * q.c,
                   p.c * q.b + p.d * q.d};
}

static Block plus(Block p, double factor, Block q)
{
    return (Block){p.a + factor * q.a, p.b + factor * q.b, p.c + factor * q.c, p.d + factor * q.d};
}

static Block inverse(Block p)
{
    return plus((Block){0}, 1 / (p.a * p.d - p.b * p.c), (Block){p.d, -p.b, -p.c, p.a});
}

static Block transposed(Block p)
{
    return (Block){p.a, p.c, p.b, p.d};
}

static void exponential(const Block h[2][2], double width, Block sum[2][2])
{
    enum { TERMS = 18 };
    Block term[2][2] = {{{1, 0, 0, 1}, {0, 0, 0, 0}}, {{0, 0, 0, 0}, {1, 0, 0, 1}}};
    for (int i = 0; i < 4; i++)
        sum[i / 2][i % 2] = term[i / 2][i % 2];
    for (int n = 1; n < TERMS; n++) {
        for (int row = 0; row < 2; row++) {
            Block left = plus((Block){0}, width / n, term[row][0]),
                  right = plus((Block){0}, width / n, term[row][1]);
            for (int column = 0; column < 2; column++) {
                term[row][column] = plus(times(left, h[0][column]), 1, times(right, h[1][column]));
                sum[row][column] = plus(sum[row][column], 1, term[row][column]);
            }
        }
    }
}

static SwStripStiffness stiffness_of(const Block h[2][2], double width, double k)
{
    int doublings = MAX(0, (int)ceil(log2(k * width)));
    Block t[2][2];
    exponential(h, ldexp(width, -doublings), t);
    Block flexible = inverse(t[0][1]);
    Block first = times(flexible, t[0][0]), across = plus((Block){0}, -1, flexible),
          second = times(t[1][1], flexible);
    for (int i = 0; i < doublings; i++) {
        Block middle = inverse(plus(second, 1, first));
        first = plus(first, -1, times(times(across, middle), transposed(across)));
        second = plus(second, -1, times(times(transposed(across), middle), across));
        across = plus((Block){0}, -1, times(times(across, middle), across));
        if (fabs(across.a) < 1e-40 * fabs(first.a)) /* denormals are slow */
            across = (Block){0};
    }
    return (SwStripStiffness){{{first.a, first.b, across.a, across.b},
                               {first.c, first.d, across.c, across.d},
                               {across.a, across.c, second.a, second.b},
                               {across.b, across.d, second.c, second.d}}};
}

double sw_plate_rigidity(SwPlate plate)
{
    return plate.e * pow(plate.thickness, 3) / (12 * (1 - plate.poisson * plate.poisson));
}

SwStripStiffness sw_strip_bending(SwPlate plate, double width, double k)
{
    double d = sw_plate_rigidity(plate), nu = plate.poisson, kk = k * k;
    const Block h[2][2] = {
        {{0, 1, nu * kk, 0}, {0, 0, 0, 1 / d}},
        {{d * (1 - nu * nu) * kk * kk, 0, 0, 2 * d * (1 - nu) * kk}, {0, -nu * kk, -1, 0}}};
    return stiffness_of(h, width, k);
}

SwStripStiffness sw_strip_membrane(SwPlate plate, double width, double k)
{
    double et = plate.e * plate.thickness, nu = plate.poisson;
    const Block h[2][2] = {{{0, -k, nu * k, 0}, {2 * (1 + nu) / et, 0, 0, (1 - nu * nu) / et}},
                           {{et * k * k, 0, 0, 0}, {0, -nu * k, k, 0}}};
    return stiffness_of(h, width, k);
}

void sw_strip_assemble(const SwStripStiffness *stiffness, int first, int second, SwBand *band)
{
    const int freedoms[] = {first, first + 1, second, second + 1};
    for (int i = 0; i < 16; i++)
        sw_band_add(band, freedoms[i / 4], freedoms[i % 4], stiffness->at[i / 4][i % 4]);
}

double sw_series_taper(int harmonic, int count)
{
    double past_half = 2.0 * harmonic / (count + 1) - 1;
    return past_half <= 0 ? 1 : pow(cos(G_PI / 2 * past_half), 2);
}
