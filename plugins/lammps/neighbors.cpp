// Pairs that the neighbor lists would drop. LAMMPS sets these limits anew for each run, after
// the pair styles have had their say.
#include <algorithm>

#include "atom.h"
#include "fix_upkeep.h"
#include "force.h"
#include "neighbor.h"
#include "pair_twosphere.h"

using namespace LAMMPS_NS;
using twosphere::UpkeepFix;

// Values of special_flag. Other styles give a marked pair its weight, even if that is 0.
static constexpr int DROPPED = 0, MARKED = 2;

// The fluid knows nothing of bonds.
void UpkeepFix::keep_bonded_pairs()
{
  if (atom->molecular == Atom::ATOMIC) return;
  for (int apart = 1; apart <= 3; apart++) {
    if (neighbor->special_flag[apart] != DROPPED) continue;
    if (force->pair->manybody_flag && atom->nbonds)
      error->all(FLERR, "Pair twosphere acts on bonded spheres, which special_bonds 0 hides from a many-body style: "
                 "give special_bonds weights above 0, if that style may see them too");
    neighbor->special_flag[apart] = MARKED;
  }
}

// Beside a granular style, neighbor multi sorts spheres by diameter and looks no further than contact.
void UpkeepFix::widen_collections()
{
  if (neighbor->style != Neighbor::MULTI || !neighbor->interval_collection_flag || !force->pair->finitecutflag) return;
  for (const PairStyle *style : styles) {
    for (int i = 0; i < neighbor->ncollections; i++) {
      for (int j = 0; j < neighbor->ncollections; j++) {
        const double reach = style->reach(neighbor->collection2cut[i] / 2, neighbor->collection2cut[j] / 2) + neighbor->skin;
        neighbor->cutcollectionsq[i][j] = std::max(neighbor->cutcollectionsq[i][j], reach * reach);
      }
    }
  }
}
