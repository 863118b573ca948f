/* What the timing programs share. Cases take turns, and each keeps its best round. */
#define _POSIX_C_SOURCE 199309L
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { POINTS = 50000, ROUNDS = 25, VECTORS = 1024, MOST_CASES = 64 };
static const double MIN_GAP = 1e-6, CUTOFF = 1;
typedef double loop(int n, const double *xi, const double *lambda);
typedef struct {
    const char *name;
    loop *run;
    int calls;
    int beyond;
} timed_case;

int leading_order_forces(const double r[3], double a1, double a2, double viscosity, double min_gap,
    double cutoff, const double u1[3], const double w1[3], const double u2[3], const double w2[3],
    double out[3][3]);

#define MOTION(i) vectors[i % VECTORS][0], vectors[i % VECTORS][1], vectors[i % VECTORS][2], vectors[i % VECTORS][3]
#define LOOP(name, result, call)                                      \
    static double name(int n, const double *xi, const double *lambda) \
    {                                                                 \
        double total = xi[0] + lambda[0];                             \
        for (int i = 0; i < n; i++) {                                 \
            call;                                                     \
            total += result;                                          \
        }                                                             \
        return total;                                                 \
    }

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

static double centred(void) { return 2.0 * rand() / RAND_MAX - 1; }

static void set_offset(double r[3], double distance)
{
    for (int k = 0; k < 3; k++) r[k] = centred();
    const double scale = distance / sqrt(r[0] * r[0] + r[1] * r[1] + r[2] * r[2]);
    for (int k = 0; k < 3; k++) r[k] *= scale;
}

/* Prints "name: nanoseconds a call". */
static int take_turns(const timed_case *cases, int count, const double *xi, const double *lambda, int *beyond)
{
    double best[MOST_CASES];
    for (int round = 0; round < ROUNDS; round++) {
        for (int c = 0; c < count; c++) {
            *beyond = cases[c].beyond;
            const double start = nanoseconds();
            /* A failed call is quick and gives NaN; it must not pass for a fast one. */
            if (isnan(cases[c].run(cases[c].calls, xi, lambda))) return 1;
            best[c] = fmin(round ? best[c] : INFINITY, (nanoseconds() - start) / cases[c].calls);
        }
    }
    for (int c = 0; c < count; c++) printf("%s: %g\n", cases[c].name, best[c]);
    return 0;
}
