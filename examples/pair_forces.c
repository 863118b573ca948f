/* Forces between the close pairs of a small suspension.
 *
 *     cc -O2 -Igenerated examples/pair_forces.c generated/twosphere_resistance.c -lm
 */
#include <math.h>
#include <stdio.h>

#include "twosphere_resistance.h"

enum { N = 3 };

int main(void)
{
    const double pi = acos(-1.0), viscosity = 1, cutoff = 1;
    const double radius[N] = {1, 2, 0.5};
    const double centre[N][3] = {{0, 0, 0}, {3.01, 0, 0}, {0, 1.6, 0}};
    const double velocity[N][3] = {{1, 0, 0}, {0, 0, 0}, {0, -1, 0}};
    double drag[N][3], force[N][3];

    /* A pair's load includes each sphere's own Stokes drag, which must count only once. */
    for (int i = 0; i < N; i++)
        for (int k = 0; k < 3; k++)
            force[i][k] = drag[i][k] = -6 * pi * viscosity * radius[i] * velocity[i][k];

    for (int i = 0; i < N; i++) {
        for (int j = i + 1; j < N; j++) {
            twosphere_resistance_motion motion = {0};
            twosphere_resistance_load load[2];
            double r[3];
            for (int k = 0; k < 3; k++) {
                r[k] = centre[j][k] - centre[i][k];
                motion.velocity[0][k] = velocity[i][k];
                motion.velocity[1][k] = velocity[j][k];
            }
            if (hypot(hypot(r[0], r[1]), r[2]) > radius[i] + radius[j] + cutoff) continue;

            int status = twosphere_resistance_loads(r, radius[i], radius[j], viscosity, &motion, load);
            if (status) {
                fprintf(stderr, "pair %d, %d: %s\n", i, j, twosphere_resistance_message(status));
                return 1;
            }
            for (int k = 0; k < 3; k++) {
                force[i][k] += load[0].force[k] - drag[i][k];
                force[j][k] += load[1].force[k] - drag[j][k];
            }
        }
    }
    for (int i = 0; i < N; i++) printf("%14.6f%14.6f%14.6f\n", force[i][0], force[i][1], force[i][2]);
    return 0;
}
