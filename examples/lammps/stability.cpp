// The bound on the time step: 2 over the largest sum of the rates that damp one sphere.
#include <algorithm>

#include "atom.h"
#include "comm.h"
#include "error.h"
#include "force.h"
#include "neigh_list.h"
#include "noise.h"
#include "pair_twosphere.h"
#include "update.h"

using namespace LAMMPS_NS;
using twosphere::PairStyle;

void PairStyle::warn_if_unstable()
{
  const auto mass = [&](int i) { return atom->rmass[i] / force->ftm2v; };
  rates.assign(atom->nlocal + atom->nghost, 0);
  for (int n = 0; n < list->inum; n++) {
    const int i = list->ilist[n], count = find_close(i);
    // Drag damps the spin faster than the velocity.
    if (has_drag(i)) rates[i] += 20 * PI * viscosity * atom->radius[i] / mass(i);
    for (int m = 0; m < count; m++) {
      const int j = close[m].j;
      set_film(close[m]);
      double rate;
      require(twosphere_lubrication_film_rate(&close[m].film, mass(i), mass(j), &rate), i, j);
      rates[i] += rate;
      rates[j] += rate;
    }
  }
  if (force->newton_pair) comm->reverse_comm(this);

  double fastest = 0;
  for (int i = 0; i < atom->nlocal; i++) fastest = std::max(fastest, rates[i]);
  MPI_Allreduce(MPI_IN_PLACE, &fastest, 1, MPI_DOUBLE, MPI_MAX, world);
  // A run is warned again only when the bound has halved.
  if (update->dt * fastest <= 2 || 2 / fastest > warned_step / 2) return;
  warned_step = 2 / fastest;
  if (comm->me == 0)
    error->warning(FLERR, "Pair twosphere: the time step {} is beyond the stability bound at step {}: keep it below {:.6g}",
                   update->dt, update->ntimestep, warned_step);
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
