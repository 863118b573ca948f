// Rigid bodies in a flow. Fix rigid knows nothing of a box that moves, or of a stress that
// comes from torques.
#include "atom.h"
#include "domain.h"
#include "error.h"
#include "fix_upkeep.h"
#include "force.h"
#include "modify.h"
#include "update.h"

using namespace LAMMPS_NS;
using twosphere::UpkeepFix;

template <class Action> static void for_each_member(Fix &rigid, const Atom &atoms, Action act)
{
  int dimensions;
  const int *body = static_cast<int *>(rigid.extract("body", dimensions));
  for (int i = 0; i < atoms.nlocal; i++)
    if (body ? body[i] >= 0 : atoms.mask[i] & rigid.groupbit) act(i);
}

// Computes choose their fixes before this fix's own init() is called.
void UpkeepFix::find_bodies()
{
  bodies.clear();
  for (Fix *fix : modify->get_fix_list())
    if (fix->rigid_flag) bodies.push_back(fix);
  thermo_virial = virial_global_flag = virial_peratom_flag = !bodies.empty();
}

// The virial of fix rigid has x F_y for xy. It differs from the symmetric stress by half of
// the torques that the body takes from its spheres.
void UpkeepFix::tally_torques()
{
  if (bodies.empty()) return;
  v_init((update->vflag_global == update->ntimestep ? VIRIAL_PAIR : 0) | (update->vflag_atom == update->ntimestep ? VIRIAL_ATOM : 0));
  for (Fix *rigid : bodies) {
    if (!evflag || !rigid->thermo_virial) continue;
    for_each_member(*rigid, *atom, [&](int i) {
      const double *T = atom->torque[i];
      double stress[6] = {0, 0, 0, -T[2] / 2, T[1] / 2, -T[0] / 2};
      v_tally(i, stress);
    });
  }
}

void UpkeepFix::check_bodies() const
{
  if (!deform) return;
  const double *rate = domain->h_rate;
  const bool moves[3] = {rate[0] != 0, rate[1] != 0 || rate[5] != 0, rate[2] != 0 || rate[3] != 0 || rate[4] != 0};
  for (Fix *rigid : bodies) {
    for_each_member(*rigid, *atom, [&](int i) {
      for (int k = 0; k < 3; k++) {
        if (!moves[k] || (atom->image[i] >> k * IMGBITS & IMGMASK) == IMGMAX) continue;
        error->one(FLERR, "Pair twosphere: atom {} of fix {} has crossed the moving boundary in {} by step {}, as its image flag "
                   "shows. Fix {} does not change velocities there, so the body would move wrongly. Shear it between "
                   "walls with fix wall/twosphere, or hold it together by stiff bonds", atom->tag_enable ? atom->tag[i] : 0,
                   rigid->id, "xyz"[k], update->ntimestep, rigid->style);
      }
    });
  }
}
