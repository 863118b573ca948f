/* The times of the extract for any radii, over a neighbour list. A single call is compiled apart, like its yardstick. */
#include "turns.h"

#include "neighbours.h"
#include "twosphere_lubrication.h"

enum { PAIRS = 6000, REPEATS = 8 };
static const double END = 3;

void apart_forces(const double r[3], double a1, double a2, double viscosity, double min_gap, const double u1[3],
    const double w1[3], const double u2[3], const double w2[3], double out[3][3]);
typedef void block(double min_gap, int count, const int pairs[][2], const double r[][3], const double radii[],
    const double u[][3], const double w[][3], double force[][3], double torque[][3]);
block extract_block, leading_block;

#define EACH_PAIR(name, call)                                                      \
    static double name(int calls, const double *unused, const double *also_unused) \
    {                                                                              \
        double total = 0, out[3][3];                                               \
        for (int repeat = 0; repeat < REPEATS; repeat++)                           \
            for (int n = 0; n < PAIRS; n++) {                                      \
                const int i = pairs[n][0], j = pairs[n][1];                        \
                call;                                                              \
                total += out[2][2];                                                \
            }                                                                      \
        return total;                                                              \
    }
#define WHOLE_LIST(name, function, ...)                                            \
    static double name(int calls, const double *unused, const double *also_unused) \
    {                                                                              \
        for (int repeat = 0; repeat < REPEATS; repeat++)                           \
            function(__VA_ARGS__, PAIRS, pairs, r, radii, u, w, force, torque);    \
        return torque[1][2];                                                       \
    }

static double ends[PAIRS];
EACH_PAIR(full, twosphere_lubrication_forces(r[n], radii[i], radii[j], 1, MIN_GAP, ends[n], u[i], w[i], u[j], w[j], out))
EACH_PAIR(extract, apart_forces(r[n], radii[i], radii[j], 1, MIN_GAP, u[i], w[i], u[j], w[j], out))
WHOLE_LIST(plain, leading_order_list, MIN_GAP, END)
WHOLE_LIST(ours, extract_block, MIN_GAP)
WHOLE_LIST(theirs, leading_block, MIN_GAP)

int main(void)
{
    const timed_case cases[] = {
        {"full file, one call", full, PAIRS * REPEATS, 0},
        {"extract, one call", extract, PAIRS * REPEATS, 0},
        {"leading order, plain loop", plain, PAIRS * REPEATS, 0},
        {"extract, in blocks with -Ofast", ours, PAIRS * REPEATS, 0},
        {"leading order, in blocks with -Ofast", theirs, PAIRS * REPEATS, 0},
    };
    int beyond;
    fill(PAIRS, PAIRS / PAIRS_A_SPHERE, 1e-5, END);
    for (int n = 0; n < PAIRS; n++) ends[n] = END / (1 / radii[pairs[n][0]] + 1 / radii[pairs[n][1]]);
    return take_turns(cases, sizeof cases / sizeof *cases, ends, ends, &beyond);
}
