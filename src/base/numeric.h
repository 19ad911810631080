/* Small numerical tools. */
#pragma once

#include <glib.h>

#define SW_RADIANS(degrees) ((degrees) * (G_PI / 180))

/* On x86-64 such a function is built for several instruction sets, and one is picked at launch. */
#if defined(__x86_64__) && defined(__GLIBC__) && __GNUC__ >= 12 && !defined(__SANITIZE_THREAD__)
#define SW_VECTORISED __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#else
#define SW_VECTORISED
#endif

typedef double (*SwFunction)(double x, gpointer data);

/* Five-point Gauss–Legendre rule on [0, 1], exact to degree 9. */
enum { SW_GAUSS_POINTS = 5 };
extern const double sw_gauss_at[SW_GAUSS_POINTS];
extern const double sw_gauss_weight[SW_GAUSS_POINTS];

static inline double sw_lerp(double a, double b, double t)
{
    return a + (b - a) * t;
}

static inline double sw_greater_magnitude(double a, double b)
{
    return ABS(a) >= ABS(b) ? a : b;
}

/* The mean of max(0, z) while z goes straight from a to b. */
static inline double sw_positive_mean(double a, double b)
{
    double high = MAX(a, b), low = MIN(a, b);
    if (low >= 0)
        return (a + b) / 2;
    return high > 0 ? high * high / (2 * (high - low)) : 0;
}

/* A root between a and b, where f has opposite signs. NaN if f gives NaN on the way. */
double sw_find_root(SwFunction f, gpointer data, double a, double f_a, double b, double f_b,
                    double tolerance);

/* Where f, with one peak between a and b, is greatest. */
double sw_find_peak(SwFunction f, gpointer data, double a, double b, double tolerance);

/* The i in [0, n − 2] with sorted[i] ≤ x < sorted[i + 1], or the nearer end. */
static inline int sw_find_interval(const double *sorted, int n, double x)
{
    int low = 0;
    for (int left = n - 1; left > 1; left -= left / 2)
        low += sorted[low + left / 2] <= x ? left / 2 : 0;
    return low;
}

static inline int sw_find_nearest(const double *sorted, int n, double x)
{
    int index = sw_find_interval(sorted, n, x);
    return index + (sorted[index + 1] - x < x - sorted[index]);
}

GArray *sw_doubles_new(void);
void sw_doubles_add(GArray *values, double value);

/* Sorts, and drops each value within `tolerance` of the one kept before it. */
void sw_doubles_sort_unique(GArray *values, double tolerance);

static inline double *sw_doubles(const GArray *values)
{
    return (double *)(void *)values->data;
}

/* Union–find over `parent`, which starts as the identity. */
int *sw_sets_new(int n);
int sw_sets_find(int *parent, int item);
void sw_sets_join(int *parent, int a, int b);

/* Drops the rounding that arithmetic on coordinates leaves. */
double sw_tidy(double value);
