/* The times of extracts at the size ratio 1.4. Each is compiled apart, like its yardstick. */
#include "turns.h"

#include "twosphere_resistance.h"

void every_all(double xi, double out[22]);
void plain_loop(int n, const double *xi, double *out), fast_loop(int n, const double *xi, double *out);

static const double RATIO = 1.4;
static twosphere_resistance_pair pair;
static double out[POINTS];

LOOP(prepared, out[21], twosphere_resistance_pair_scalars(&pair, xi[i], out))
LOOP(all, out[21], every_all(xi[i], out))
static double plain(int n, const double *xi, const double *lambda) { return plain_loop(n, xi, out), out[n - 1]; }
static double fast(int n, const double *xi, const double *lambda) { return fast_loop(n, xi, out), out[n - 1]; }

int main(void)
{
    static double xi[POINTS];
    const timed_case cases[] = {
        {"prepared pair", prepared, POINTS, 0},
        {"all 22 at 1e-6", all, POINTS, 0},
        {"loop of X11A", plain, POINTS, 0},
        {"loop of X11A, -Ofast", fast, POINTS, 0},
    };
    int beyond;
    twosphere_resistance_pair_init(&pair, RATIO);
    for (int i = 0; i < POINTS; i++) xi[i] = log_uniform(1e-5, 2);
    return take_turns(cases, sizeof cases / sizeof *cases, xi, xi, &beyond);
}
