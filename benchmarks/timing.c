/* The times of the full files. */
#include "turns.h"

#include "twosphere_lubrication.h"
#include "twosphere_nearfield.h"
#include "twosphere_resistance.h"
#include "twosphere_wall.h"

void baseline_init(void);
void baseline(double lambda, double *out);
loop fortran_nearfield, fortran_resistance, fortran_pair_init, fortran_pair;
loop fortran_loads, fortran_mobility, fortran_wall, fortran_forces, fortran_pair_forces;
loop fortran_film_forces;

/* Pairs of spheres, which Fortran reads too. Sphere 1 has the radius 1, and sphere 2 has lambda,
 * or 2 in `fixed_offsets`. Every pair in `close_offsets` and `fixed_offsets` is within the cut-off. */
#ifdef WITH_FORTRAN
extern
#endif
double offsets[POINTS][3], close_offsets[POINTS][3], fixed_offsets[POINTS][3], vectors[VECTORS][4][3];
#ifdef WITH_FORTRAN
extern
#endif
int beyond;

static twosphere_resistance_pair pair;
static twosphere_lubrication_pair prepared[4];
static twosphere_lubrication_film films[VECTORS];
static const twosphere_resistance_motion motion = {
    {{1, 2, 3}, {-1, 0, 2}}, {{0, 1, 0}, {2, 0, 1}}, {1, 0, 0}, {{0, 1, 0}, {0, 1, 0}, {2, 0, -1}}};
static twosphere_resistance_load loads[2];
static double out[11 * 101], forces[3][3];

LOOP(c_baseline, out[21], baseline(lambda[i], out))
LOOP(c_nearfield, out[21], twosphere_nearfield_scalars(xi[i], lambda[i], out))
LOOP(c_resistance, out[21], twosphere_resistance_scalars(xi[i], lambda[i], out))
LOOP(c_pair_init, out[21], twosphere_resistance_pair_init(&pair, lambda[i]))
LOOP(c_pair, out[21], twosphere_resistance_pair_scalars(&pair, xi[i], out))
LOOP(c_expansion, out[21], twosphere_nearfield_expansion(xi[i], lambda[i], 3, out))
LOOP(c_loads, loads[1].force[0], twosphere_resistance_loads(offsets[i], 1, lambda[i], 1, &motion, loads))
LOOP(c_excess, out[21], twosphere_resistance_excess_scalars(xi[i], lambda[i], out))
LOOP(c_relative_excess, out[19], twosphere_resistance_relative_excess_scalars(xi[i], lambda[i], out))
LOOP(c_mobility, out[21], twosphere_resistance_mobility_scalars(xi[i], lambda[i], out))
LOOP(c_relative, out[5], twosphere_resistance_relative_mobility(xi[i], lambda[i], out))
LOOP(c_wall, out[10], twosphere_wall_scalars(xi[i], out))
LOOP(c_slit, out[8], twosphere_wall_slit_scalars(xi[i], 5 * lambda[i], out))
LOOP(c_leading_order, forces[2][2],
    leading_order_forces(close_offsets[i], 1, lambda[i], 1, MIN_GAP, CUTOFF, MOTION(i), forces))
LOOP(c_forces, forces[2][2],
    twosphere_lubrication_forces(close_offsets[i], 1, lambda[i], 1, MIN_GAP, CUTOFF, MOTION(i), forces))
LOOP(c_forces_beyond, forces[2][2], twosphere_lubrication_forces_beyond(
    close_offsets[i], 1, lambda[i], 1, MIN_GAP, CUTOFF, MOTION(i), beyond, forces))
LOOP(c_film_forces, forces[2][2], twosphere_lubrication_film_forces(&films[i % VECTORS], MOTION(i), forces))
LOOP(c_pair_forces, forces[2][2],
    twosphere_lubrication_pair_forces(&prepared[beyond], fixed_offsets[i], MOTION(i), forces))

#define BEYOND(name, run)                                                    \
    {name ", grid", run, POINTS, TWOSPHERE_LUBRICATION_GRID},                \
        {name ", stresslets", run, POINTS, TWOSPHERE_LUBRICATION_STRESSLETS}, \
        {name ", blake", run, POINTS, TWOSPHERE_LUBRICATION_BLAKE}

int main(void)
{
    static double xi[POINTS], lambda[POINTS];
    const timed_case cases[] = {
        {"Horner baseline", c_baseline, 400, 0},
        {"C nearfield, new ratio", c_nearfield, POINTS, 0},
        {"C resistance, new ratio", c_resistance, POINTS, 0},
        {"C pair_init", c_pair_init, 50, 0},
        {"C prepared pair", c_pair, POINTS, 0},
        {"C expansion", c_expansion, POINTS / 5, 0},
        {"C loads", c_loads, POINTS / 2, 0},
        {"C excess", c_excess, POINTS / 2, 0},
        {"C relative excess", c_relative_excess, POINTS / 5, 0},
        {"C mobility", c_mobility, POINTS / 2, 0},
        {"C relative mobility", c_relative, POINTS / 2, 0},
        {"C wall", c_wall, POINTS, 0},
        {"C slit", c_slit, POINTS, 0},
        {"leading-order force", c_leading_order, POINTS, 0},
        {"C lubrication, any radii", c_forces, POINTS, 0},
        {"C lubrication, prepared", c_pair_forces, POINTS, 0},
        BEYOND("C lubrication, any radii", c_forces_beyond),
        BEYOND("C lubrication, prepared", c_pair_forces),
        {"C lubrication, applying a film", c_film_forces, POINTS, 0},
#ifdef WITH_FORTRAN
        {"Fortran nearfield, new ratio", fortran_nearfield, POINTS, 0},
        {"Fortran resistance, new ratio", fortran_resistance, POINTS, 0},
        {"Fortran pair_init", fortran_pair_init, 50, 0},
        {"Fortran prepared pair", fortran_pair, POINTS, 0},
        {"Fortran loads", fortran_loads, POINTS / 2, 0},
        {"Fortran mobility", fortran_mobility, POINTS / 2, 0},
        {"Fortran wall", fortran_wall, POINTS, 0},
        {"Fortran lubrication, any radii", fortran_forces, POINTS, 0},
        {"Fortran lubrication, prepared", fortran_pair_forces, POINTS, 0},
        BEYOND("Fortran lubrication, any radii", fortran_forces),
        BEYOND("Fortran lubrication, prepared", fortran_pair_forces),
        {"Fortran lubrication, applying a film", fortran_film_forces, POINTS, 0},
#endif
    };

    baseline_init();
    for (int i = 0; i < POINTS; i++) {
        xi[i] = log_uniform(1e-5, 2);
        lambda[i] = log_uniform(1e-2, 1e2);
    }
    for (int i = 0; i < POINTS; i++) {
        const double gap = log_uniform(1e-5, 1); /* in reduced radii */
        set_offset(offsets[i], (1 + lambda[i]) * (1 + xi[i] / 2));
        set_offset(close_offsets[i], 1 + lambda[i] + gap * lambda[i] / (1 + lambda[i]));
        set_offset(fixed_offsets[i], 3 + gap * 2 / 3);
        for (int k = 0; k < 12; k++) vectors[i % VECTORS][k / 3][k % 3] = centred();
    }
    for (int n = 0; n < 4; n++) twosphere_lubrication_pair_init_beyond(&prepared[n], 1, 2, 1, MIN_GAP, CUTOFF, n);
    for (int i = 0; i < VECTORS; i++)
        twosphere_lubrication_film_init(&films[i], close_offsets[i], 1, lambda[i], 1, MIN_GAP, CUTOFF, 0);
    return take_turns(cases, sizeof cases / sizeof *cases, xi, lambda, &beyond);
}
