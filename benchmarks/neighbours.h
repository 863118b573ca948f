/* A neighbour list of unequal spheres, for the timing programs. */
#include <math.h>
#include <stdlib.h>

enum { MOST_PAIRS = 1000000, PAIRS_A_SPHERE = 6, MOST_SPHERES = MOST_PAIRS / PAIRS_A_SPHERE + 1, NEARBY = 200 };
static int pairs[MOST_PAIRS][2];
static double r[MOST_PAIRS][3], radii[MOST_SPHERES], u[MOST_SPHERES][3], w[MOST_SPHERES][3];
static double force[MOST_SPHERES][3], torque[MOST_SPHERES][3];

void leading_order_list(double min_gap, double cutoff, int count, const int pairs[][2], const double r[][3],
    const double radii[], const double u[][3], const double w[][3], double force[][3], double torque[][3]);

static double uniform(void) { return (double)rand() / RAND_MAX; }

/* Radii from 1 to 4, and gaps that are log-uniform in these bounds, in reduced radii. */
static void fill(int count, int spheres, double least, double most)
{
    for (int i = 0; i <= spheres; i++) {
        radii[i] = 1 + 3 * uniform();
        for (int k = 0; k < 3; k++) u[i][k] = uniform(), w[i][k] = uniform();
    }
    for (int n = 0; n < count; n++) {
        /* Sphere 0 is left out, so that the same list serves Fortran. */
        const int i = 1 + n / PAIRS_A_SPHERE % spheres, j = 1 + (i + rand() % NEARBY) % spheres;
        const double gap = least * pow(most / least, uniform()) * radii[i] * radii[j] / (radii[i] + radii[j]);
        for (int k = 0; k < 3; k++) r[n][k] = uniform() - 0.5;
        const double scale = (radii[i] + radii[j] + gap) / hypot(hypot(r[n][0], r[n][1]), r[n][2]);
        for (int k = 0; k < 3; k++) r[n][k] *= scale;
        pairs[n][0] = i, pairs[n][1] = j;
    }
}
