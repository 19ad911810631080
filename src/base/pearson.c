#include "base/pearson.h"

#include "base/numeric.h"

#include <math.h>

#define NORMAL_SKEW 0.01 /* under it the gamma series is long, and one correction is enough */

/* P(a, x), by its power series. */
static double gamma_part(double a, double x)
{
    int sign;
    double term = 1, sum = 1;
    if (x <= 0)
        return 0;
    for (int n = 1; term > 1e-16 * sum; n++)
        sum += term *= x / (a + n);
    return sum * exp(a * log(x) - x - lgamma_r(a + 1, &sign));
}

/* `data` holds the skew and the probability. */
static double excess_chance(double deviate, gpointer data)
{
    double skew = ((const double *)data)[0], wanted = ((const double *)data)[1];
    if (skew == 0)
        return erfc(deviate / G_SQRT2) / 2 - wanted;
    double shape = 4 / (skew * skew), below = gamma_part(shape, shape + 2 * deviate / skew);
    return (skew > 0 ? 1 - below : below) - wanted;
}

double sw_pearson_deviate(double skew, double probability)
{
    double given[] = {fabs(skew) < NORMAL_SKEW ? 0 : skew, probability}, low = -20, high = 20;
    while (high - low > 1e-10)
        *(excess_chance((low + high) / 2, given) > 0 ? &low : &high) = (low + high) / 2;
    return low + (skew - given[0]) * (low * low - 1) / 6;
}
