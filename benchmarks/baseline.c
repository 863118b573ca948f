/* What other codes do for each new size ratio: Horner's rule on 11 x 101 polynomials. */
#include <stdlib.h>

enum { FAMILIES = 11, ORDER = 100 };
static double coefficients[FAMILIES][(ORDER + 1) * (ORDER + 2) / 2];

/* Filled at run time, so that the compiler cannot fold them. */
void baseline_init(void)
{
    for (int family = 0; family < FAMILIES; family++)
        for (int i = 0; i < (ORDER + 1) * (ORDER + 2) / 2; i++)
            coefficients[family][i] = (double)rand() / RAND_MAX;
}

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
