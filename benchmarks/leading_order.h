/* The pair force that other codes have, to compare with. */
#include <math.h>

static inline void cross(const double a[3], const double b[3], double out[3])
{
    out[0] = a[1] * b[2] - a[2] * b[1];
    out[1] = a[2] * b[0] - a[0] * b[2];
    out[2] = a[0] * b[1] - a[1] * b[0];
}

/* As DEM codes write it: squeezing, sliding and rolling to leading order, with one logarithm. */
static inline int leading_order(const double r[3], double a1, double a2, double viscosity, double min_gap,
    double cutoff, const double u1[3], const double w1[3], const double u2[3], const double w2[3],
    double out[3][3])
{
    const double pi = 3.141592653589793, distance = sqrt(r[0] * r[0] + r[1] * r[1] + r[2] * r[2]);
    const double actual = distance - a1 - a2, gap = actual < min_gap ? min_gap : actual;
    if (gap >= cutoff) {
        for (int i = 0; i < 3; i++) out[i][0] = out[i][1] = out[i][2] = 0;
        return 0;
    }
    const double x = a2 / (a1 + a2), xy = x * (1 - x), a = a1 * x, L = log(cutoff / gap);
    const double squeeze = 6 * pi * viscosity * a * (a / gap + (0.2 + xy) * L);
    const double slide = 6 * pi * viscosity * a * (8.0 / 15 - 0.8 * xy) * L;
    const double roll = 8 * pi * viscosity * a * a * a * 0.6 * L;
    double d[3], swing[3], v[3], w[3], lever[3], v0 = 0, w0 = 0;
    for (int i = 0; i < 3; i++) {
        d[i] = r[i] * (1 / distance);
        swing[i] = a1 * w1[i] + a2 * w2[i];
        w[i] = w1[i] - w2[i];
    }
    cross(swing, d, v);
    for (int i = 0; i < 3; i++) {
        v[i] += u1[i] - u2[i];
        v0 += v[i] * d[i];
        w0 += w[i] * d[i];
    }
    for (int i = 0; i < 3; i++) out[0][i] = -squeeze * v0 * d[i] - slide * (v[i] - v0 * d[i]);
    cross(d, out[0], lever);
    for (int i = 0; i < 3; i++) {
        const double couple = roll * (w[i] - w0 * d[i]);
        out[1][i] = a1 * lever[i] - couple;
        out[2][i] = a2 * lever[i] + couple;
    }
    return 0;
}

/* With the arguments of an extract for any radii, and its cut-off of 3 reduced radii. */
static inline void leading_order_film(const double r[3], double a1, double a2, double viscosity, double min_gap,
    const double u1[3], const double w1[3], const double u2[3], const double w2[3], double out[3][3])
{
    leading_order(r, a1, a2, viscosity, min_gap, 3 * a1 * (a2 / (a1 + a2)), u1, w1, u2, w2, out);
}
