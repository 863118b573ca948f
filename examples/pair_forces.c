/* Stokes drag and lubrication in a dense packing with overlaps, as a particle code adds them up.
 *
 *     cc -O2 -Igenerated examples/pair_forces.c generated/twosphere_lubrication.c -lm
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "twosphere_lubrication.h"

enum { SIDE = 6, N = SIDE * SIDE * SIDE, PAIRS = N * (N - 1) / 2 };
/* The gaps are in reduced radii. This cut-off suits a code that has Stokes drag alone. */
static const double PI = 3.141592653589793, VISCOSITY = 1, MIN_GAP = 1e-3, CUTOFF = 3;
static double radius[N], centre[N][3], velocity[N][3], spin[N][3], r[PAIRS][3];
static double force[N][3], torque[N][3], stress[3][3];
static int pairs[PAIRS][2];

/* Sets force and torque, and adds to the stress. Before C23, arrays of arrays need the casts. */
static void lubricate(void)
{
    typedef const double (*rows)[3];
    twosphere_lubrication_law law;
    int bad = -1, status = twosphere_lubrication_law_init(
        &law, VISCOSITY, MIN_GAP, CUTOFF, TWOSPHERE_LUBRICATION_ROTNE_PRAGER);
    memset(force, 0, sizeof force), memset(torque, 0, sizeof torque);
    if (!status) status = twosphere_lubrication_add_forces(&law, PAIRS, (const int (*)[2])pairs, (rows)r,
        N, radius, (rows)velocity, (rows)spin, force, torque, stress, &bad);
    if (status) fprintf(stderr, "pair %d: %s\n", bad, twosphere_lubrication_message(status)), exit(1);
}

int main(void)
{
    double power = 0, net_force[3] = {0}, net_torque[3] = {0}, drag = 0, stokes = 0;
    for (int i = 0; i < N; i++) {
        const int cell[3] = {i % SIDE, i / SIDE % SIDE, i / (SIDE * SIDE)};
        radius[i] = 0.9 + 0.15 * sin(5.0 * i);
        for (int k = 0; k < 3; k++) {
            centre[i][k] = 2 * cell[k] + 0.1 * sin((k + 1.0) * i);
            velocity[i][k] = sin((k + 4.0) * i);
            spin[i][k] = sin((k + 7.0) * i);
        }
    }

    /* Every pair is listed here. A real code takes them from its neighbour list. */
    for (int i = 0, n = 0; i < N; i++) {
        for (int j = i + 1; j < N; j++, n++) {
            pairs[n][0] = i, pairs[n][1] = j;
            for (int k = 0; k < 3; k++) r[n][k] = centre[j][k] - centre[i][k];
        }
    }

    lubricate();
    for (int i = 0; i < N; i++) {
        for (int k = 0; k < 3; k++) {
            const int m = (k + 1) % 3, n = (k + 2) % 3;
            power += force[i][k] * velocity[i][k] + torque[i][k] * spin[i][k];
            net_force[k] += force[i][k];
            net_torque[k] += torque[i][k] + centre[i][m] * force[i][n] - centre[i][n] * force[i][m];
        }
    }
    printf("power: %.9g\n", power);
    printf("net force: %.1e\n", hypot(hypot(net_force[0], net_force[1]), net_force[2]));
    printf("net torque: %.1e\n", hypot(hypot(net_torque[0], net_torque[1]), net_torque[2]));
    printf("shear stress: %.9g\n", stress[0][1] / (8 * N));

    /* The pair forces hold no drag, so each sphere adds its own, once. */
    for (int i = 0; i < N; i++) {
        for (int k = 0; k < 3; k++) {
            velocity[i][k] = k == 0;
            spin[i][k] = 0;
        }
    }
    lubricate();
    for (int i = 0; i < N; i++) {
        stokes += 6 * PI * VISCOSITY * radius[i];
        drag += 6 * PI * VISCOSITY * radius[i] * velocity[i][0] - force[i][0];
    }
    printf("drag in a common motion, over Stokes: %.12f\n", drag / stokes);
    return 0;
}
