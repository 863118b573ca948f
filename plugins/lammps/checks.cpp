// What cannot give a right result is refused, and what looks like a slip draws a warning.
#include <algorithm>
#include <limits>

#include "atom.h"
#include "comm.h"
#include "compute.h"
#include "domain.h"
#include "fix_wall.h"
#include "pair_twosphere.h"

using namespace LAMMPS_NS;
using twosphere::PairStyle;

// The domain knows of a fix deform, and this style of its types, only by now.
void PairStyle::setup()
{
  was_set_up = true;
  if (update->whichflag == MINIMIZING) return;
  check_integrators();
  check_flow();
  check_computes();
  check_gaps();
  warned_unstable = warned_biased = std::numeric_limits<double>::max();
}

// Whether any of this style's spheres is inside that group, or else outside it.
bool PairStyle::acts_on_group(int group_bit, bool inside) const
{
  int found = 0;
  for (int i = 0; i < atom->nlocal; i++) found |= takes_part(atom->type[i]) && !(atom->mask[i] & group_bit) != inside;
  MPI_Allreduce(MPI_IN_PLACE, &found, 1, MPI_INT, MPI_MAX, world);
  return found;
}

void PairStyle::check_integrators() const
{
  for (const Fix *fix : modify->get_fix_list()) {
    const std::string style = fix->style;
    if (utils::strmatch(style, "/uef"))
      error->all(FLERR, "Pair twosphere cannot see the flow of fix {}, which takes it out of the velocities: "
                 "use fix nve/sphere, and fix deform with trate, volume and remap v", style);
    if ((utils::strmatch(style, "^brownian") || style == "tfmc") && acts_on_group(fix->groupbit))
      error->all(FLERR, "Pair twosphere cannot work with fix {}, which turns forces into steps without solving for the "
                 "friction between spheres. To be overdamped, use fix nve/sphere with drag yes and a density so low that "
                 "mass/(6 pi MU radius) is short against the times that matter; add noise with the keyword temperature", style);
  }
}

void PairStyle::check_flow() const
{
  if (domain->deform_flag && !domain->deform_vremap)
    error->all(FLERR, "Pair twosphere needs the true velocities across a deforming box: use fix deform with remap v");
  if (domain->deform_flag && acts_on_group(domain->deform_groupbit, false) && comm->me == 0)
    error->warning(FLERR, "Pair twosphere: spheres outside the group of fix deform get wrong forces across the box: use the group all");
  if (domain->deform_flag && update->endstep == update->beginstep && comm->me == 0)
    error->warning(FLERR, "Pair twosphere: fix deform has no flow in a run that spans no time: add start $(step) stop $(step+1)");

  for (int a = 0; a < 3; a++)
    for (int b = 0; b < 3; b++)
      if (domain->periodicity[b] && given_flow[a][b].may_be_nonzero())
        error->all(FLERR, "Pair twosphere: flow {0}{1} would jump at the periodic boundary in {1}: use fix deform there", "xyz"[a], "xyz"[b]);
  for (int n = 0; n < 4 && domain->dimension == 2; n++)
    if (given_flow[2][n].may_be_nonzero()) error->all(FLERR, "Pair twosphere: in dimension 2, the flow must have no component in z");
  if (has_given_flow() || !given.drag) return;

  const bool stirred = WallFix::moving_axis(walls, error) >= 0 || domain->deform_flag;
  for (const Fix *fix : modify->get_fix_by_style("^move$"))
    if (!stirred && acts_on_group(fix->groupbit) && comm->me == 0)
      error->warning(FLERR, "Pair twosphere: fix {} moves spheres, but the drag is against a fluid at rest. If they are "
                     "walls, set the flow between them, as in flow xy RATE; if not, flow x 0 ends this warning", fix->id);
}

void PairStyle::check_gaps() const
{
  double smallest = std::numeric_limits<double>::max(), widest = 0;
  for (int i = 0; i < atom->nlocal; i++)
    if (takes_part(atom->type[i])) smallest = std::min(smallest, atom->radius[i]);
  MPI_Allreduce(MPI_IN_PLACE, &smallest, 1, MPI_DOUBLE, MPI_MIN, world);
  if (smallest > 0 && given.min_gap >= (given.reduced ? 1 : 1.9 * smallest) && comm->me == 0)
    error->warning(FLERR, "Pair twosphere: MIN_GAP = {} and CUTOFF = {} are gaps between surfaces, but look like distances "
                   "between centres, as pair lubricate takes them: subtract the sum of the two radii", given.min_gap, given.cutoff);

  for (int type = 1; type <= atom->ntypes; type++)
    if (takes_part(type)) widest = std::max(widest, largest[type]);
  if (widest > 0 && given.min_gap >= given.widest() * (given.reduced ? 1 : widest))
    error->all(FLERR, "Pair twosphere: with MIN_GAP = {} no film can ever act, since films end at {} reduced radii and the largest "
               "radius is {}. {}", given.min_gap, given.widest(), widest, given.reduced ? "For lengths, use gaps length" : "For reduced radii, use gaps reduced");
  for (int k = 0; k < domain->dimension; k++)
    if (given.temperature > 0 && domain->periodicity[k] && domain->prd[k] < 2 * reach(widest, widest))
      error->all(FLERR, "Pair twosphere: with noise, the periodic length {} must be at least {}, or two images of a pair "
                 "would share theirs", domain->prd[k], 2 * reach(widest, widest));
}

// LAMMPS asks a pair style for one number, the force along the line of centres.
void PairStyle::check_computes() const
{
  for (const Compute *compute : modify->get_compute_list()) {
    const auto is = [&](const char *pattern) { return utils::strmatch(compute->style, pattern); };
    const bool is_profile = is("^stress/mop") || is("^stress/cartesian") || is("^stress/cylinder") || is("^stress/spherical");
    const char *instead = is_profile ? "average compute stress/atom over layers" : is("^group/group") ? "use compute force/tally" : nullptr;
    if (instead && comm->me == 0)
      error->warning(FLERR, "Pair twosphere: compute {} sees only the force along the line of centres, so it misses the "
                     "sliding of the films, their noise and the drag: {}", compute->style, instead);
    if (is("^heat/flux.*tally") && comm->me == 0)
      error->warning(FLERR, "Pair twosphere: compute {} misses the films: use compute heat/flux with stress/atom", compute->style);
  }
}

void PairStyle::check_radii() const
{
  for (int i = 0; i < atom->nlocal; i++) {
    const double a = atom->radius[i], limit = largest[atom->type[i]];
    if ((a > 0 && a <= limit) || !takes_part(atom->type[i])) continue;
    error->one(FLERR, "Pair twosphere: atom {} has the radius {}, outside the valid range 0 < radius <= {}{}",
               atom->tag_enable ? atom->tag[i] : 0, a, limit, a > 0 ? " of the neighbor lists: raise max_radius" : "");
  }
}
