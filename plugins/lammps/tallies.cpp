// Variables are read before a step's forces. What they see of the stress must be whole, and of
// the step before, although LAMMPS has by then cleared some tallies and not yet made others.
#include <algorithm>
#include <utility>

#include "angle.h"
#include "atom.h"
#include "bond.h"
#include "dihedral.h"
#include "fix_upkeep.h"
#include "force.h"
#include "improper.h"
#include "kspace.h"
#include "modify.h"
#include "pair_twosphere.h"
#include "update.h"

using namespace LAMMPS_NS;
using twosphere::UpkeepFix;

namespace {

// Only these protected methods make a style's arrays for each atom.
template <class Style> struct Opened : Style {
  static void prepare(Style *style, int eflag, int vflag)
  {
    if (style) (style->*&Opened::ev_setup)(eflag, vflag, 1);
  }
};

struct OpenedFix : Fix {
  static void prepare(Fix *fix, int vflag) { (fix->*&OpenedFix::v_setup)(vflag); }
  // How many numbers of this step's tally for each atom there are.
  static int size(const Fix *fix, int atoms) { return fix->*&OpenedFix::vflag_atom ? 6 * atoms : 0; }
  static int centroid_size(const Fix *fix, int atoms) { return fix->*&OpenedFix::cvflag_atom ? 9 * atoms : 0; }
};

void keep(std::vector<double> &kept, double **rows, int size)
{
  kept.clear();
  if (size && rows) kept.assign(rows[0], rows[0] + size);
}

void exchange(std::vector<double> &kept, double **rows)
{
  if (!kept.empty()) std::swap_ranges(kept.begin(), kept.end(), rows[0]);
}

}    // namespace

void UpkeepFix::swap_last_virial()
{
  std::swap_ranges(last_virial, last_virial + 6, force->pair->virial);
}

// At the start of a run, bonds and the rest have no such arrays yet, or too short ones. They get zeros.
void UpkeepFix::prepare_tallies(bool of_energy, bool of_stress)
{
  const int eflag = of_energy * ENERGY_ATOM, vflag = of_stress * (VIRIAL_ATOM | VIRIAL_CENTROID);
  if (!eflag && !vflag) return;
  Opened<Bond>::prepare(force->bond, eflag, vflag);
  Opened<Angle>::prepare(force->angle, eflag, vflag);
  Opened<Dihedral>::prepare(force->dihedral, eflag, vflag);
  Opened<Improper>::prepare(force->improper, eflag, vflag);
  Opened<KSpace>::prepare(force->kspace, eflag, vflag);
  for (Fix *fix : modify->get_fix_list())
    if (vflag && fix->thermo_virial && fix->virial_peratom_flag) OpenedFix::prepare(fix, vflag);
}

// Any fix that moves atoms may tally half of its stress as a step begins, as fix rigid does.
void UpkeepFix::find_tallies()
{
  tallies.clear();
  if (std::none_of(styles.begin(), styles.end(), [](const PairStyle *style) { return style->has_variables(); })) return;
  bool comes_before = true;
  for (Fix *fix : modify->get_fix_list()) {
    if (fix == this) comes_before = false;
    else if (fix->thermo_virial && modify->get_fix_mask(fix) & FixConst::INITIAL_INTEGRATE) tallies.push_back({fix, comes_before});
  }
}

// A fix before this one has ended its step when this one does. One after it has not yet begun the next.
void UpkeepFix::keep_tallies(bool of_fixes_before)
{
  if (!of_fixes_before && std::exchange(tallies_step, update->ntimestep) == update->ntimestep) return;
  for (Tally &kept : tallies) {
    if (kept.comes_before != of_fixes_before) continue;
    std::copy_n(kept.fix->virial, 6, kept.virial.begin());
    keep(kept.each, kept.fix->vatom, OpenedFix::size(kept.fix, atom->nlocal));
    keep(kept.centroid, kept.fix->cvatom, OpenedFix::centroid_size(kept.fix, atom->nlocal));
  }
}

void UpkeepFix::swap_tallies()
{
  for (Tally &kept : tallies) {
    std::swap_ranges(kept.virial.begin(), kept.virial.end(), kept.fix->virial);
    exchange(kept.each, kept.fix->vatom);
    exchange(kept.centroid, kept.fix->cvatom);
  }
}
