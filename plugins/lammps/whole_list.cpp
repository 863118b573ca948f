// The films of many pairs in one call, which runs on vector instructions.
#include <algorithm>

#include "atom.h"
#include "force.h"
#include "neigh_list.h"
#include "pair_twosphere.h"

using namespace LAMMPS_NS;
using twosphere::PairStyle;

// So many pairs stay in the cache.
static constexpr int PAIRS_A_CALL = 1024;

// That call has no noise, and gives only the total stress of whole pairs.
// With gaps that are lengths, prepared pairs are the quicker way.
bool PairStyle::takes_whole_list() const
{
  if (!given.reduced && std::count(common.begin() + 1, common.end(), 0) == 0) return false;
  return given.temperature == 0 && !vflag_atom && (force->newton_pair || !vflag_global);
}

void PairStyle::add_whole_list()
{
  twosphere_lubrication_law law;
  const auto init = given.reduced ? twosphere_lubrication_law_init : twosphere_lubrication_length_law_init;
  const int status = init(&law, viscosity, given.min_gap, given.cutoff, given.beyond);
  if (status) error->all(FLERR, "Pair twosphere: {}", twosphere_lubrication_message(status));
  const int spheres = atom->nlocal + atom->nghost;
  if (!spheres) return;
  const Rows x = rows(atom->x);
  int pairs[PAIRS_A_CALL][2], count = 0;
  double r[PAIRS_A_CALL][3], stress[3][3] = {};
  const auto add = [&] {
    int bad;
    const int failure = twosphere_lubrication_add_forces(&law, count, pairs, r, spheres, atom->radius, rows(atom->v), rows(atom->omega),
                                                         rows(atom->f), rows(atom->torque), vflag_global ? stress : nullptr, &bad);
    if (failure) require(failure, pairs[bad][0], pairs[bad][1]);
    count = 0;
  };
  for (int n = 0; n < list->inum; n++) {
    const int i = list->ilist[n], *listed = list->firstneigh[i], length = list->numneigh[i];
    const double here[3] = {x[i][0], x[i][1], x[i][2]};
    for (int m = 0; m < length; m++) {
      const int j = listed[m] & NEIGHMASK;
      pairs[count][0] = i, pairs[count][1] = j;
      for (int k = 0; k < 3; k++) r[count][k] = x[j][k] - here[k];
      if (++count == PAIRS_A_CALL) add();
    }
  }
  add();
  const double parts[6] = {stress[0][0], stress[1][1], stress[2][2], stress[0][1], stress[0][2], stress[1][2]};
  for (int k = 0; k < 6 && vflag_global; k++) virial[k] -= parts[k];
}
