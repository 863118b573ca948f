/* Stokes drag and lubrication in a dense packing with overlaps, as a particle code adds them up.
 *
 *     cc -O2 -Igenerated examples/pair_forces.c generated/twosphere_lubrication.c -lm
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "twosphere_lubrication.h"

enum { SIDE = 6, N = SIDE * SIDE * SIDE };
static const double PI = 3.141592653589793, VISCOSITY = 1, MIN_GAP = 1e-3;
/* In reduced radii. This suits a code that has Stokes drag and no other far field. */
static const double CUTOFF = 3;
static double radius[N], centre[N][3], velocity[N][3], spin[N][3];
static double force[N][3], torque[N][3], stress[3][3];

/* Sets force, torque and stress, and returns the number of overlaps. */
static int lubricate(void)
{
    const double volume = 8 * N;
    int overlaps = 0;
    for (int k = 0; k < 3; k++) {
        for (int i = 0; i < N; i++) force[i][k] = torque[i][k] = 0;
        for (int m = 0; m < 3; m++) stress[k][m] = 0;
    }
    /* Pairs beyond the cut-off give zero. A real code skips them with a neighbour list. */
    for (int i = 0; i < N; i++) {
        for (int j = i + 1; j < N; j++) {
            double r[3], out[3][3], moment[3][3];
            twosphere_lubrication_film film;
            for (int k = 0; k < 3; k++) r[k] = centre[j][k] - centre[i][k];
            const double cutoff = CUTOFF * radius[i] * radius[j] / (radius[i] + radius[j]);
            int status = twosphere_lubrication_film_init(&film, r, radius[i], radius[j], VISCOSITY,
                MIN_GAP, cutoff, TWOSPHERE_LUBRICATION_ROTNE_PRAGER);
            if (!status) status = twosphere_lubrication_film_forces(
                &film, velocity[i], spin[i], velocity[j], spin[j], out);
            if (!status) status = twosphere_lubrication_film_stress(
                &film, velocity[i], spin[i], velocity[j], spin[j], moment);
            if (status) {
                fprintf(stderr, "pair %d, %d: %s\n", i, j, twosphere_lubrication_message(status));
                exit(1);
            }
            for (int k = 0; k < 3; k++) {
                force[i][k] += out[0][k];
                force[j][k] -= out[0][k];
                torque[i][k] += out[1][k];
                torque[j][k] += out[2][k];
                for (int m = 0; m < 3; m++) stress[k][m] += moment[k][m] / volume;
            }
            overlaps += hypot(hypot(r[0], r[1]), r[2]) < radius[i] + radius[j];
        }
    }
    return overlaps;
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

    printf("overlaps: %d\n", lubricate());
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
    printf("shear stress: %.9g\n", stress[0][1]);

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
