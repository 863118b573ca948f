// The bounds on the time step, from the rates at which the films and the drag damp a sphere.
#include <algorithm>
#include <limits>

#include "atom.h"
#include "comm.h"
#include "error.h"
#include "fix_wall.h"
#include "force.h"
#include "neigh_list.h"
#include "pair_twosphere.h"
#include "update.h"

using namespace LAMMPS_NS;
using twosphere::PairStyle;

// A step of so much over a film's rate keeps the energy of Brownian contacts within 3%.
static constexpr double UNBIASED = 0.05;

// Before an integrator is defined, every sphere may yet move.
void PairStyle::find_moving_groups()
{
  moved_bits = frozen_bits = 0;
  bool integrates = false;
  for (const Fix *fix : modify->get_fix_list()) {
    integrates |= fix->time_integrate;
    if (utils::strmatch(fix->style, "^freeze")) frozen_bits |= fix->groupbit;
    else if (fix->time_integrate && !utils::strmatch(fix->style, "^move")) moved_bits |= fix->groupbit;
  }
  if (!integrates) moved_bits = ~0;
}

// Infinite for a sphere that forces do not move.
double PairStyle::inertia(int i) const
{
  const bool yields = (atom->mask[i] & moved_bits) && !(atom->mask[i] & frozen_bits);
  return yields ? atom->rmass[i] / force->ftm2v : std::numeric_limits<double>::infinity();
}

void PairStyle::check_time_step()
{
  // The largest sum for one sphere, and the fastest film.
  double fastest[2] = {};
  rates.assign(atom->nlocal + atom->nghost, 0);
  for (int n = 0; n < list->inum; n++) {
    const int i = list->ilist[n];
    // Drag damps the spin faster than the velocity.
    if (given.drag && in_fluid(i)) rates[i] += 20 * PI * viscosity * atom->radius[i] / inertia(i);
    for (int m = 0; m < list->numneigh[i]; m++) {
      const int j = list->firstneigh[i][m] & NEIGHMASK;
      double r[3], rate;
      for (int k = 0; k < 3; k++) r[k] = atom->x[j][k] - atom->x[i][k];
      const double end = reach(atom->radius[i], atom->radius[j]);
      if (r[0] * r[0] + r[1] * r[1] + r[2] * r[2] >= end * end) continue;
      twosphere_lubrication_film film;
      set_film(i, j, r, film);
      require(twosphere_lubrication_film_rate(&film, inertia(i), inertia(j), &rate), i, j);
      rates[i] += rate;
      rates[j] += rate;
      fastest[1] = std::max(fastest[1], rate);
    }
  }
  for (const WallFix *wall : walls) fastest[1] = std::max(fastest[1], wall->add_rates(rates.data()));
  if (force->newton_pair) comm->reverse_comm(this);
  for (int i = 0; i < atom->nlocal; i++)
    if (std::isfinite(inertia(i))) fastest[0] = std::max(fastest[0], rates[i]);
  MPI_Allreduce(MPI_IN_PLACE, fastest, 2, MPI_DOUBLE, MPI_MAX, world);

  // A run is warned again only when the bound has halved.
  const auto warn = [&](double product, double rate, double &warned, const char *fault) {
    if (update->dt * rate <= product || product / rate > warned / 2) return;
    warned = product / rate;
    if (comm->me == 0)
      error->warning(FLERR, "Pair twosphere: the time step {} {} at step {}: keep it below {:.6g}", update->dt, fault, update->ntimestep, warned);
  };
  warn(2, scale * fastest[0], warned_unstable, "is beyond the stability bound");
  if (given.temperature > 0) warn(UNBIASED, scale * fastest[1], warned_biased, "lets the noise bias contacts by more than 3%");
}

int PairStyle::pack_reverse_comm(int count, int first, double *buffer)
{
  std::copy_n(rates.begin() + first, count, buffer);
  return count;
}

void PairStyle::unpack_reverse_comm(int count, int *atoms, double *buffer)
{
  for (int n = 0; n < count; n++) rates[atoms[n]] += buffer[n];
}
