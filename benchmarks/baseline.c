/* What other codes do, to compare with. */
#include <math.h>
#include <stdlib.h>

#include "leading_order.h"

enum { FAMILIES = 11, ORDER = 100 };
static double coefficients[FAMILIES][(ORDER + 1) * (ORDER + 2) / 2];

/* Filled at run time, so that the compiler cannot fold them. */
void baseline_init(void)
{
    for (int family = 0; family < FAMILIES; family++)
        for (int i = 0; i < (ORDER + 1) * (ORDER + 2) / 2; i++)
            coefficients[family][i] = (double)rand() / RAND_MAX;
}

/* For each new size ratio: Horner's rule on 11 x 101 polynomials. */
void baseline(double lambda, double *out)
{
    for (int family = 0; family < FAMILIES; family++) {
        for (int k = 0; k <= ORDER; k++) {
            const double *row = coefficients[family] + k * (k + 1) / 2;
            double total = row[k];
            for (int q = k - 1; q >= 0; q--) total = total * lambda + row[q];
            *out++ = total;
        }
    }
}

int leading_order_forces(const double r[3], double a1, double a2, double viscosity, double min_gap,
    double cutoff, const double u1[3], const double w1[3], const double u2[3], const double w2[3],
    double out[3][3])
{
    return leading_order(r, a1, a2, viscosity, min_gap, cutoff, u1, w1, u2, w2, out);
}

/* That force in the loop over a neighbour list. The two gaps are in reduced radii. */
void leading_order_list(double min_gap, double cutoff, int count, const int pairs[][2], const double r[][3],
    const double radii[], const double u[][3], const double w[][3], double force[][3], double torque[][3])
{
    for (int n = 0; n < count; n++) {
        const int i = pairs[n][0], j = pairs[n][1];
        const double reduced = radii[i] * radii[j] / (radii[i] + radii[j]);
        double out[3][3];
        leading_order_forces(r[n], radii[i], radii[j], 1, min_gap * reduced, cutoff * reduced, u[i], w[i], u[j], w[j], out);
        for (int k = 0; k < 3; k++) {
            force[i][k] += out[0][k], torque[i][k] += out[1][k];
            force[j][k] -= out[0][k], torque[j][k] += out[2][k];
        }
    }
}
