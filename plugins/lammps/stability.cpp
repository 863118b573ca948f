// The bounds on the time step, from the rates at which the films and the drag damp a sphere.
#include <algorithm>

#include "atom.h"
#include "comm.h"
#include "error.h"
#include "fix_wall.h"
#include "force.h"
#include "neigh_list.h"
#include "noise.h"
#include "pair_twosphere.h"
#include "update.h"

using namespace LAMMPS_NS;
using twosphere::PairStyle;

// A step of so much over a film's rate keeps the energy of Brownian contacts within 3%.
static constexpr double UNBIASED = 0.05;

double PairStyle::inertia(int i) const
{
  return atom->rmass[i] / force->ftm2v;
}

void PairStyle::check_time_step()
{
  // The largest sum for one sphere, and the fastest film.
  double fastest[2] = {};
  rates.assign(atom->nlocal + atom->nghost, 0);
  for (int n = 0; n < list->inum; n++) {
    const int i = list->ilist[n], count = find_close(i);
    // Drag damps the spin faster than the velocity.
    if (given.drag && in_fluid(i)) rates[i] += 20 * PI * viscosity * atom->radius[i] / inertia(i);
    for (int m = 0; m < count; m++) {
      const int j = close[m].j;
      set_film(close[m]);
      double rate;
      require(twosphere_lubrication_film_rate(&close[m].film, inertia(i), inertia(j), &rate), i, j);
      rates[i] += rate;
      rates[j] += rate;
      fastest[1] = std::max(fastest[1], rate);
    }
  }
  for (const WallFix *wall : walls) fastest[1] = std::max(fastest[1], wall->add_rates(rates.data()));
  if (force->newton_pair) comm->reverse_comm(this);
  for (int i = 0; i < atom->nlocal; i++) fastest[0] = std::max(fastest[0], rates[i]);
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
