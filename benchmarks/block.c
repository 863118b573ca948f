/* A pair force in a loop that vectorises. Pairs are gathered in blocks, and their loads scattered afterwards.
 * NAME tells apart the copies, and FORCES is the extract's force or the leading order. */
#include "film.h"
#include "leading_order.h"

enum { BLOCK = 64 };

void NAME(double min_gap, int count, const int pairs[][2], const double r[][3], const double radii[],
    const double u[][3], const double w[][3], double force[][3], double torque[][3])
{
    for (int first = 0; first < count; first += BLOCK) {
        const int size = count - first < BLOCK ? count - first : BLOCK;
        double a[2][BLOCK], given[5][3][BLOCK], loads[3][3][BLOCK];
        for (int n = 0; n < size; n++) {
            const int i = pairs[first + n][0], j = pairs[first + n][1];
            a[0][n] = radii[i], a[1][n] = radii[j];
            for (int k = 0; k < 3; k++) {
                given[0][k][n] = r[first + n][k];
                given[1][k][n] = u[i][k], given[2][k][n] = w[i][k];
                given[3][k][n] = u[j][k], given[4][k][n] = w[j][k];
            }
        }
        for (int n = 0; n < size; n++) {
            double x[5][3], out[3][3];
            for (int m = 0; m < 5; m++)
                for (int k = 0; k < 3; k++) x[m][k] = given[m][k][n];
            FORCES(x[0], a[0][n], a[1][n], 1, min_gap, x[1], x[2], x[3], x[4], out);
            for (int m = 0; m < 3; m++)
                for (int k = 0; k < 3; k++) loads[m][k][n] = out[m][k];
        }
        for (int n = 0; n < size; n++) {
            const int i = pairs[first + n][0], j = pairs[first + n][1];
            for (int k = 0; k < 3; k++) {
                force[i][k] += loads[0][k][n], torque[i][k] += loads[1][k][n];
                force[j][k] -= loads[0][k][n], torque[j][k] += loads[2][k][n];
            }
        }
    }
}
