/* The times of extracts at the size ratio 1.4. Each is compiled apart, like its yardstick. */
#include "turns.h"

#include "twosphere_resistance.h"

void every_all(double xi, double out[22]);
void film_forces(const double r[3], double a1, double viscosity, double min_gap, double cutoff,
    const double u1[3], const double w1[3], const double u2[3], const double w2[3], double out[3][3]);
void plain_loop(int n, const double *xi, double *out), fast_loop(int n, const double *xi, double *out);

static const double RATIO = 1.4;
static twosphere_resistance_pair pair;
static double offsets[POINTS][3], vectors[VECTORS][4][3], out[POINTS], forces[3][3];

LOOP(prepared, out[21], twosphere_resistance_pair_scalars(&pair, xi[i], out))
LOOP(all, out[21], every_all(xi[i], out))
LOOP(leading_order, forces[2][2], leading_order_forces(offsets[i], 1, RATIO, 1, MIN_GAP, CUTOFF, MOTION(i), forces))
LOOP(force, forces[2][2], film_forces(offsets[i], 1, 1, MIN_GAP, CUTOFF, MOTION(i), forces))
static double plain(int n, const double *xi, const double *lambda) { return plain_loop(n, xi, out), out[n - 1]; }
static double fast(int n, const double *xi, const double *lambda) { return fast_loop(n, xi, out), out[n - 1]; }

int main(void)
{
    static double xi[POINTS];
    const timed_case cases[] = {
        {"prepared pair", prepared, POINTS, 0},
        {"all 22 at 1e-6", all, POINTS, 0},
        {"leading-order force", leading_order, POINTS, 0},
        {"force at 1e-4", force, POINTS, 0},
        {"loop of X11A", plain, POINTS, 0},
        {"loop of X11A, -Ofast", fast, POINTS, 0},
    };
    int beyond;
    twosphere_resistance_pair_init(&pair, RATIO);
    for (int i = 0; i < POINTS; i++) {
        xi[i] = log_uniform(1e-5, 2);
        set_offset(offsets[i], 1 + RATIO + log_uniform(1e-5, 1) * RATIO / (1 + RATIO));
        for (int k = 0; k < 12; k++) vectors[i % VECTORS][k / 3][k % 3] = centred();
    }
    return take_turns(cases, sizeof cases / sizeof *cases, xi, xi, &beyond);
}
