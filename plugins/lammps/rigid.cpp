// Rigid bodies in a flow. Fix rigid knows nothing of a box that moves, or of a stress that
// comes from torques.
#include <algorithm>
#include <climits>
#include <cmath>
#include <utility>

#include "atom.h"
#include "domain.h"
#include "error.h"
#include "fix_upkeep.h"
#include "force.h"
#include "modify.h"
#include "neighbor.h"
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
  centroidstressflag = CENTROID_AVAIL;
}

// The virial of fix rigid has x F_y for xy. It differs from the symmetric stress by half of
// the torques that the body takes from its spheres.
void UpkeepFix::tally_torques()
{
  if (bodies.empty()) return;
  v_init((update->vflag_global == update->ntimestep ? VIRIAL_PAIR : 0) |
         (update->vflag_atom == update->ntimestep ? VIRIAL_ATOM | VIRIAL_CENTROID : 0));
  for (Fix *rigid : bodies) {
    if (!evflag || !rigid->thermo_virial) continue;
    for_each_member(*rigid, *atom, [&](int i) {
      const double *T = atom->torque[i];
      double stress[6] = {0, 0, 0, -T[2] / 2, T[1] / 2, -T[0] / 2};
      v_tally(i, stress);
      // A centroid stress has yx, zx and zy too.
      for (int k = 3; k < 6 && cvflag_atom; k++) cvatom[i][k] += stress[k], cvatom[i][k + 3] -= stress[k];
    });
  }
}

twosphere::ImageSums UpkeepFix::images_of_bodies() const
{
  std::vector<bool> is_member(atom->nlocal);
  for (Fix *rigid : bodies) for_each_member(*rigid, *atom, [&](int i) { is_member[i] = true; });
  return image_sums(*atom, world, [&](int i) { return is_member[i]; });
}

// Fix rigid/small numbers its bodies on each rank. It knows a body everywhere by the ID of one of its
// atoms, which it only gives out as the first word of what it packs for another rank.
static tagint body_of(Fix &rigid, int i)
{
  int dimensions;
  if (utils::strmatch(rigid.style, "small")) {
    double packed[1024];
    rigid.pack_exchange(i, packed);
    return static_cast<tagint>(ubuf(packed[0]).i);
  }
  const int *body = static_cast<int *>(rigid.extract("body", dimensions));
  return body ? body[i] : 0;
}

// Whether the atoms of one body have different images.
bool UpkeepFix::straddles(Fix &rigid, int axis) const
{
  int count = 0;
  for_each_member(rigid, *atom, [&](int i) { count = std::max(count, static_cast<int>(body_of(rigid, i)) + 1); });
  MPI_Allreduce(MPI_IN_PLACE, &count, 1, MPI_INT, MPI_MAX, world);
  // For each body: its highest image, and minus its lowest.
  std::vector<int> ends(2 * count, INT_MIN / 4);
  for_each_member(rigid, *atom, [&](int i) {
    int *end = &ends[2 * body_of(rigid, i)];
    end[0] = std::max(end[0], image_of(*atom, i, axis)), end[1] = std::max(end[1], -image_of(*atom, i, axis));
  });
  MPI_Allreduce(MPI_IN_PLACE, ends.data(), 2 * count, MPI_INT, MPI_MAX, world);
  for (int n = 0; n < count; n++)
    if (ends[2 * n] + ends[2 * n + 1] > 0) return true;
  return false;
}

// A flip changes the image flags of atoms that have crossed before, but not those of their body.
void UpkeepFix::check_flip()
{
  const double *h = domain->h;
  const Box last = std::exchange(box_of_bodies, box());
  const auto jumps = [&](int tilt, int side) { return std::abs(h[tilt] - last[tilt]) > h[side] / 2; };
  const bool is_wrong[2] = {jumps(5, 0) && body_images[1], (jumps(4, 0) || jumps(3, 1)) && body_images[2]};
  if (is_wrong[0] || is_wrong[1])
    error->all(FLERR, "Pair twosphere: the box has flipped at step {}, which fix rigid cannot follow for a body that once "
               "crossed the boundary in {}. Give fix deform the keyword flip no", update->ntimestep, is_wrong[0] ? "y" : "z");
}

// Images change only when the neighbor lists are built.
void UpkeepFix::check_bodies()
{
  if (!deform || bodies.empty()) return;
  const double *rate = domain->h_rate;
  const std::array<bool, 3> moves = {rate[0] != 0, rate[1] != 0 || rate[5] != 0, rate[2] != 0 || rate[3] != 0 || rate[4] != 0};
  const ImageSums before = neighbor->ago == 0 ? std::exchange(body_images, images_of_bodies()) : body_images;
  check_flip();
  for (int k = 0; k < 3; k++) {
    const bool begins = !std::exchange(was_moving[k], moves[k]);
    if (!moves[k]) continue;
    const bool lies_across = begins && std::any_of(bodies.begin(), bodies.end(), [&](Fix *rigid) { return straddles(*rigid, k); });
    if (lies_across || before[k] != body_images[k])
      error->all(FLERR, "Pair twosphere: a rigid body has crossed the moving boundary in {} by step {}{}. Fix rigid does not "
                 "change velocities there, so the body would move wrongly. Shear it between walls with fix wall/twosphere, "
                 "or hold it together by stiff bonds", "xyz"[k], update->ntimestep, lies_across ? ", and lies across it" : "");
  }
}
