/* Prints "name: nanoseconds a pair" for whole neighbour lists. Cases take turns, and each keeps its best round. */
#define _POSIX_C_SOURCE 199309L
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "neighbours.h"
#include "twosphere_lubrication.h"

static const double MIN_GAP = 1e-6, CUTOFF = 1;
int fortran_list(double min_gap, double cutoff, int beyond, int count, int pairs[][2], double r[][3], int spheres,
    double radii[], double u[][3], double w[][3], double force[][3], double torque[][3]);

/* Case 0 is the leading order, 1 to 4 are C, and 5 to 8 are Fortran. */
static int run(int c, int count, int spheres)
{
    twosphere_lubrication_law law;
    if (c == 0) return leading_order_list(MIN_GAP, CUTOFF, count, pairs, r, radii, u, w, force, torque), 0;
#ifdef WITH_FORTRAN
    if (c > 4) return fortran_list(MIN_GAP, CUTOFF, c - 4, count, pairs, r, spheres, radii + 1, u + 1, w + 1, force + 1, torque + 1);
#endif
    twosphere_lubrication_law_init(&law, 1, MIN_GAP, CUTOFF, c - 1);
    return twosphere_lubrication_add_forces(&law, count, pairs, r, spheres + 1, radii, u, w, force, torque, NULL, NULL);
}

static void measure(const char *title, int count, double least, double most)
{
    const char *names[] = {"rotne-prager", "grid", "stresslets", "blake"};
    const int spheres = count / PAIRS_A_SPHERE, rounds = 5 + 1000000 / count;
    int cases = 5;
#ifdef WITH_FORTRAN
    cases = 9;
#endif
    double best[9];
    fill(count, spheres, least, most);
    for (int round = 0; round < rounds; round++) {
        for (int c = 0; c < cases; c++) {
            struct timespec start, end;
            clock_gettime(CLOCK_MONOTONIC, &start);
            if (run(c, count, spheres)) exit(1);
            clock_gettime(CLOCK_MONOTONIC, &end);
            best[c] = fmin(round ? best[c] : INFINITY, (1e9 * (end.tv_sec - start.tv_sec) + end.tv_nsec - start.tv_nsec) / count);
        }
    }
    printf("%s, leading order: %g\n", title, best[0]);
    for (int c = 1; c < cases; c++) printf("%s, %s, %s: %g\n", title, c > 4 ? "Fortran" : "C", names[(c - 1) % 4], best[c]);
}

int main(void)
{
    measure("6000 pairs", 6000, 1e-5, CUTOFF);
    measure("1e6 pairs", MOST_PAIRS, 1e-5, CUTOFF);
    measure("6000 beyond the cut-off", 6000, 1.01 * CUTOFF, 2 * CUTOFF);
    return 0;
}
