// What precedes a run: the checks of the system, the reach of each type, and prepared pairs.
#include <algorithm>
#include <limits>

#include "atom.h"
#include "comm.h"
#include "domain.h"
#include "error.h"
#include "fix.h"
#include "force.h"
#include "modify.h"
#include "pair_twosphere.h"

using namespace LAMMPS_NS;
using twosphere::PairStyle;

// A prepared pair takes 16 kB. With more types than this they would not stay in the cache.
static constexpr int MOST_PREPARED_TYPES = 12;
// Without max_radius, the room that is left where a fix may change the radii.
static constexpr double GROWTH = 1.5;

void PairStyle::init_style()
{
  if (!atom->radius_flag || !atom->rmass_flag || !atom->omega_flag || !atom->torque_flag)
    error->all(FLERR, "Pair twosphere needs atom_style sphere");
  if (!comm->ghost_velocity)
    error->all(FLERR, "Pair twosphere needs the velocities of ghost atoms: use comm_modify vel yes");
  if (given.temperature > 0 && !atom->tag_enable)
    error->all(FLERR, "Pair twosphere draws its noise from the atom IDs: use atom_modify id yes");
  viscosity = given.viscosity * force->vxmu2f;
  survey_radii();
  prepare_pairs();
  Pair::init_style();
}

void PairStyle::survey_radii()
{
  const int size = atom->ntypes + 1;
  std::vector<double> smallest(size, std::numeric_limits<double>::max());
  largest.assign(size, 0);
  for (int i = 0; i < atom->nlocal; i++) {
    smallest[atom->type[i]] = std::min(smallest[atom->type[i]], atom->radius[i]);
    largest[atom->type[i]] = std::max(largest[atom->type[i]], atom->radius[i]);
  }
  MPI_Allreduce(MPI_IN_PLACE, smallest.data(), size, MPI_DOUBLE, MPI_MIN, world);
  MPI_Allreduce(MPI_IN_PLACE, largest.data(), size, MPI_DOUBLE, MPI_MAX, world);

  const bool may_grow = !modify->get_fix_by_style("^adapt").empty() || !modify->get_fix_by_style("^set$").empty();
  common.assign(size, 0);
  for (int type = 1; type < size; type++) {
    if (smallest[type] == largest[type]) common[type] = largest[type];
    for (const char *inserting : {"^pour", "^deposit"}) {
      for (Fix *fix : modify->get_fix_by_style(inserting)) {
        int asked = type;
        const auto *radius = static_cast<double *>(fix->extract("radius", asked));
        if (radius) largest[type] = std::max(largest[type], *radius);
      }
    }
    if (given.max_radius > 0) largest[type] = std::max(largest[type], given.max_radius);
    else if (may_grow) largest[type] *= GROWTH;
  }
}

void PairStyle::prepare_pairs()
{
  if (std::count_if(common.begin(), common.end(), [](double a) { return a > 0; }) > MOST_PREPARED_TYPES)
    common.assign(common.size(), 0);
  prepared.clear();
  for (const double a1 : common) {
    for (const double a2 : common) {
      auto &pair = prepared.emplace_back();
      if (a1 == 0 || a2 == 0) continue;
      pair = std::make_unique<twosphere_lubrication_pair>();
      const double unit = gap_unit(a1, a2);
      const int status = twosphere_lubrication_pair_init_beyond(
          pair.get(), a1, a2, viscosity, given.min_gap * unit, given.cutoff * unit, given.beyond);
      if (status)
        error->all(FLERR, "Pair twosphere, radii {} and {}: {}", a1, a2, twosphere_lubrication_message(status));
    }
  }
}

double PairStyle::init_one(int i, int j)
{
  const double a1 = largest[i], a2 = largest[j];
  return a1 > 0 && a2 > 0 ? a1 + a2 + given.cutoff * gap_unit(a1, a2) : 0;
}

// The domain knows of a fix deform only by now.
void PairStyle::setup()
{
  if (domain->deform_flag && !domain->deform_vremap)
    error->all(FLERR, "Pair twosphere needs the true velocities across a deforming box: use fix deform with remap v");
  const double widest = *std::max_element(largest.begin(), largest.end()), reach = 2 * widest + given.cutoff * gap_unit(widest, widest);
  for (int k = 0; k < domain->dimension; k++)
    if (given.temperature > 0 && domain->periodicity[k] && domain->prd[k] < 2 * reach)
      error->all(FLERR, "Pair twosphere: with noise, the periodic length {} must be at least {}, or two images of a pair would share theirs", domain->prd[k], 2 * reach);
  warned_step = std::numeric_limits<double>::max();
}

void PairStyle::check_radii() const
{
  for (int i = 0; i < atom->nlocal; i++) {
    const double a = atom->radius[i], limit = largest[atom->type[i]];
    if (a > 0 && a <= limit) continue;
    error->one(FLERR, "Pair twosphere: atom {} has the radius {}, outside the valid range 0 < radius <= {}{}",
               atom->tag_enable ? atom->tag[i] : 0, a, limit, a > 0 ? " of the neighbor lists: raise max_radius" : "");
  }
}
