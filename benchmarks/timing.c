/* Prints "name: nanoseconds a call". Cases take turns, and each keeps its best round. */
#define _POSIX_C_SOURCE 199309L
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "twosphere_nearfield.h"
#include "twosphere_resistance.h"

enum { POINTS = 50000, ROUNDS = 25 };
typedef double loop(int n, const double *xi, const double *lambda);

void baseline_init(void);
void baseline(double lambda, double *out);
loop fortran_nearfield, fortran_resistance, fortran_pair_init, fortran_pair;

static twosphere_resistance_pair pair;
static double out[11 * 101];

#define LOOP(name, call)                                              \
    static double name(int n, const double *xi, const double *lambda) \
    {                                                                 \
        double total = xi[0] + lambda[0];                             \
        for (int i = 0; i < n; i++) {                                 \
            call;                                                     \
            total += out[21];                                         \
        }                                                             \
        return total;                                                 \
    }

LOOP(c_baseline, baseline(lambda[i], out))
LOOP(c_nearfield, twosphere_nearfield_scalars(xi[i], lambda[i], out))
LOOP(c_resistance, twosphere_resistance_scalars(xi[i], lambda[i], out))
LOOP(c_pair_init, twosphere_resistance_pair_init(&pair, lambda[i]))
LOOP(c_pair, twosphere_resistance_pair_scalars(&pair, xi[i], out))

static double nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return 1e9 * now.tv_sec + now.tv_nsec;
}

static double log_uniform(double low, double high)
{
    return low * pow(high / low, (double)rand() / RAND_MAX);
}

int main(void)
{
    static double xi[POINTS], lambda[POINTS];
    struct {
        const char *name;
        loop *run;
        int calls;
        double best;
    } cases[] = {
        {"Horner baseline", c_baseline, 400, INFINITY},
        {"C nearfield, new ratio", c_nearfield, POINTS, INFINITY},
        {"C resistance, new ratio", c_resistance, POINTS, INFINITY},
        {"C pair_init", c_pair_init, 50, INFINITY},
        {"C prepared pair", c_pair, POINTS, INFINITY},
#ifdef WITH_FORTRAN
        {"Fortran nearfield, new ratio", fortran_nearfield, POINTS, INFINITY},
        {"Fortran resistance, new ratio", fortran_resistance, POINTS, INFINITY},
        {"Fortran pair_init", fortran_pair_init, 50, INFINITY},
        {"Fortran prepared pair", fortran_pair, POINTS, INFINITY},
#endif
    };
    const int count = sizeof cases / sizeof *cases;

    baseline_init();
    for (int i = 0; i < POINTS; i++) {
        xi[i] = log_uniform(1e-5, 2);
        lambda[i] = log_uniform(1e-2, 1e2);
    }
    for (int round = 0; round < ROUNDS; round++) {
        for (int c = 0; c < count; c++) {
            const double start = nanoseconds();
            /* A failed call is quick and gives NaN; it must not pass for a fast one. */
            if (isnan(cases[c].run(cases[c].calls, xi, lambda))) return 1;
            cases[c].best = fmin(cases[c].best, (nanoseconds() - start) / cases[c].calls);
        }
    }
    for (int c = 0; c < count; c++) printf("%s: %g\n", cases[c].name, cases[c].best);
    return 0;
}
