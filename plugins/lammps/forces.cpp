// The forces of one step.
#include <algorithm>

#include "atom.h"
#include "error.h"
#include "pair_twosphere.h"
#include "update.h"

using namespace LAMMPS_NS;
using twosphere::PairStyle;

static constexpr int STEPS_BETWEEN_CHECKS = 100;

void PairStyle::compute(int eflag, int vflag)
{
  ev_init(eflag, vflag);
  // These forces have no energy, so they would only mislead a minimizer.
  if (update->whichflag == MINIMIZING) return;
  check_radii();
  if (in_rerun()) check_rerun();
  begin_step();
  if (in_rerun()) shift_images();
  if (update->setupflag || update->ntimestep % STEPS_BETWEEN_CHECKS == 0) check_time_step();
  add_films();
  if (given.drag) add_drag();
}

void PairStyle::require(int status, int i, int j) const
{
  if (!status) return;
  error->one(FLERR, "Pair twosphere, atoms {} and {} at step {}: {}", atom->tag_enable ? atom->tag[i] : 0,
             atom->tag_enable ? atom->tag[j] : 0, update->ntimestep, twosphere_lubrication_message(status));
}

void PairStyle::set_film(int i, int j, const double r[3], twosphere_lubrication_film &film) const
{
  const double a1 = atom->radius[i], a2 = atom->radius[j];
  const int first = atom->type[i], second = atom->type[j];
  if (a1 == common[first] && a2 == common[second] && a2 > 0) {
    require(twosphere_lubrication_pair_film(prepared[first * common.size() + second].get(), r, &film), i, j);
    for (double &scalar : film.scalars) scalar *= viscosity;
  } else {
    const double unit = gap_unit(a1, a2);
    require(twosphere_lubrication_film_init(&film, r, a1, a2, viscosity, given.min_gap * unit, given.cutoff * unit, given.beyond), i, j);
  }
}

// The force along r, over r. The extra values are the whole force on i, and the torques on i and j.
double PairStyle::single(int i, int j, int, int, double squared, double, double, double &along)
{
  if (probing_scale) return along = 1;
  if (std::max(i, j) >= atom->nlocal + atom->nghost)
    error->one(FLERR, "Pair twosphere has no force that depends on the distance alone, so it cannot be tabulated");
  double r[3], loads[3][3];
  twosphere_lubrication_film film;
  for (int k = 0; k < 3; k++) r[k] = atom->x[j][k] - atom->x[i][k];
  set_film(i, j, r, film);
  require(twosphere_lubrication_film_forces(&film, atom->v[i], atom->omega[i], atom->v[j], atom->omega[j], loads), i, j);
  for (int n = 0; n < 9; n++) extras[n] = loads[n / 3][n % 3];
  along = -(loads[0][0] * r[0] + loads[0][1] * r[1] + loads[0][2] * r[2]) / squared;
  return 0;
}
