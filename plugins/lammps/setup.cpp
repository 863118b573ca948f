// What precedes a run and a step: the reach of each type, prepared pairs, and the viscosity.
#include <algorithm>
#include <limits>

#include "atom.h"
#include "comm.h"
#include "domain.h"
#include "error.h"
#include "fix_upkeep.h"
#include "fix_wall.h"
#include "force.h"
#include "modify.h"
#include "neigh_list.h"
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
  if (!modify->get_fix_by_id(UpkeepFix::NAME)) modify->add_fix(fmt::format("{0} all {0}", UpkeepFix::NAME));
  static_cast<UpkeepFix *>(modify->get_fix_by_id(UpkeepFix::NAME))->find_bodies();
  was_set_up = warned_of_box = false;
  first_box.clear();
  first_images = image_sums(*atom, world, [](int) { return true; });
  find_moving_groups();
  walls.clear();
  for (Fix *fix : modify->get_fix_list())
    if (auto *wall = dynamic_cast<WallFix *>(fix)) walls.push_back(wall);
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

  bool may_grow = false;
  for (const Fix *fix : modify->get_fix_list()) may_grow |= fix->diam_flag || utils::strmatch(fix->style, "^set$");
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
      // A pair that fails reports it when it is used: these types may belong to another style.
      twosphere_lubrication_pair_init_beyond(pair.get(), a1, a2, 1, given.min_gap * unit, given.cutoff * unit, given.beyond);
    }
  }
}

double PairStyle::init_one(int i, int j)
{
  const double a1 = largest[i], a2 = largest[j];
  return a1 > 0 && a2 > 0 ? reach(a1, a2) : 0;
}

// A hybrid style tells its parts of their types through their neighbor lists alone.
bool PairStyle::takes_part(int type) const
{
  return !list->iskip || !list->iskip[type];
}

// Under a hybrid style, a type is in the fluid if it has this style with itself.
bool PairStyle::in_fluid(int i) const
{
  return !list->ijskip || !list->ijskip[atom->type[i]][atom->type[i]];
}

// hybrid/scaled keeps its factors private. So it is asked for a pair that is beyond every
// other style's cut-off, for which this style answers 1.
double PairStyle::hybrid_scale()
{
  if (!utils::strmatch(force->pair_style, "^hybrid/scaled")) return 1;
  for (int i = 1; i <= atom->ntypes; i++) {
    for (int j = i; j <= atom->ntypes; j++) {
      if (list->ijskip && list->ijskip[i][j]) continue;
      const double own = cutsq[i][j], far = cutsq[i][j] = std::numeric_limits<double>::max();
      double on_forces;
      probing_scale = true;
      const double factor = force->pair->single(0, 0, i, j, far / 2, 1, 1, on_forces);
      probing_scale = false;
      cutsq[i][j] = own;
      if (factor > 0 || (given.temperature == 0 && walls.empty())) return factor;
      if (factor == 0 && on_forces == 0) return 0;
      error->one(FLERR, "Pair twosphere: with noise or walls, the factor of hybrid/scaled must be one number >= 0 for all "
                 "atoms, but it is {} here: use a number or an equal-style variable", on_forces);
    }
  }
  return 1;
}

void PairStyle::begin_step()
{
  if (!(given.viscosity > 0 && std::isfinite(given.viscosity)))
    error->all(FLERR, "Pair twosphere: fix adapt gives mu = {}, outside the valid range 0 < mu < infinity", given.viscosity);
  viscosity = given.viscosity * force->vxmu2f;
  scale = hybrid_scale();
  clock.round += update->ntimestep < clock.last_step;
  clock.last_step = update->ntimestep;
  // hybrid/scaled multiplies the noise as it does the friction, where the square root is right.
  const double size = scale > 0 ? std::sqrt(2 * force->boltz * given.temperature / (update->dt * scale)) : 0;
  noise = Noise(given.temperature > 0 ? size : 0, given.seed + (clock.round << 32), update->ntimestep, domain->dimension == 2);
  drag_sums = {};
  find_flow();
}
