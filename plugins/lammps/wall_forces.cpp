// The forces between the spheres and the walls of a fix wall/twosphere.
#include <algorithm>
#include <limits>

#include "atom.h"
#include "fix_wall.h"
#include "noise.h"
#include "twosphere_wall.h"

using namespace LAMMPS_NS;
using twosphere::WallFix;

static constexpr double INFINITE = std::numeric_limits<double>::infinity(), ZERO[3] = {};
// In radii: where a film ends, whatever the cut-off.
static constexpr double WIDEST = 8, WIDEST_ON_GRID = 1.8;

void WallFix::require(int status, const Wall &wall, int i) const
{
  if (!status) return;
  error->one(FLERR, "Fix wall/twosphere, atom {} and the face {} at step {}: {}", atom->tag_enable ? atom->tag[i] : 0,
             wall.face, update->ntimestep, twosphere_lubrication_message(status));
}

// False for a sphere that does not feel this wall. r leads from its centre to the wall.
bool WallFix::find_film(const Wall &wall, int i, double r[3], twosphere_lubrication_film &film) const
{
  if (!(atom->mask[i] & groupbit) || !pair->in_fluid(i)) return false;
  const Settings &given = pair->given;
  const double a = atom->radius[i], unit = given.reduced ? a : 1;
  const double height = wall.inwards * (atom->x[i][wall.axis] - wall.position);
  if (height >= a + given.cutoff * unit) return false;
  if (!(height > 0))
    error->one(FLERR, "Fix wall/twosphere: the centre of atom {} is {} behind the face {} at step {}. A film does not stop "
               "a sphere: add a fix wall/gran there", atom->tag_enable ? atom->tag[i] : 0, -height, wall.face, update->ntimestep);
  for (int k = 0; k < 3; k++) r[k] = k == wall.axis ? -wall.inwards * height : 0;
  require(twosphere_lubrication_film_init(&film, r, a, INFINITE, pair->viscosity, given.min_gap * unit, given.cutoff * unit, given.beyond), wall, i);
  return film.arms[0] > 0;
}

// Near a wall, a shear loads a sphere more than Stokes drag says. That excess ends at the cut-off.
void WallFix::add_shear_load(const Wall &wall, int i, double loads[3][3]) const
{
  double shear[3];
  for (int k = 0; k < 3; k++) shear[k] = k == wall.axis ? 0 : wall.inwards * pair->flow.gradient[k][wall.axis];
  if (shear[0] == 0 && shear[1] == 0 && shear[2] == 0) return;
  const Settings &given = pair->given;
  const double a = atom->radius[i], unit = given.reduced ? 1 : 1 / a;
  const double height = wall.inwards * (atom->x[i][wall.axis] - wall.position);
  const double end = std::min(given.cutoff * unit, given.beyond == TWOSPHERE_LUBRICATION_GRID ? WIDEST_ON_GRID : WIDEST);
  double here[5], there[5];
  require(twosphere_wall_flow_scalars(std::max(height / a - 1, given.min_gap * unit), here), wall, i);
  require(twosphere_wall_flow_scalars(end, there), wall, i);
  const auto excess = [&](int scalar) { return PI * pair->viscosity * a * (here[scalar] - there[scalar]); };
  const double force = 6 * height * excess(TWOSPHERE_WALL_FLOW_SHEAR_FORCE), torque = 4 * a * a * excess(TWOSPHERE_WALL_FLOW_SHEAR_TORQUE);
  const int second = (wall.axis + 1) % 3, third = (wall.axis + 2) % 3;
  for (int k = 0; k < 3; k++) loads[0][k] += force * shear[k];
  loads[1][second] -= torque * wall.inwards * shear[third];
  loads[1][third] += torque * wall.inwards * shear[second];
}

void WallFix::post_force(int vflag)
{
  v_init(vflag);
  summed = false;
  const double noise = pair->noise_size();
  // The second key of the noise is an atom's ID for a pair, and 0 for the drag.
  std::int64_t key = -6 * (std::find(pair->walls.begin(), pair->walls.end(), this) - pair->walls.begin());
  for (Wall &wall : walls) {
    std::fill_n(wall.force, 3, 0);
    key--;
    for (int i = 0; i < atom->nlocal; i++) {
      double r[3], loads[3][3], kicks[3][3] = {}, F[3];
      twosphere_lubrication_film film;
      if (!find_film(wall, i, r, film)) continue;
      require(twosphere_lubrication_film_forces(&film, atom->v[i], atom->omega[i], wall.velocity, ZERO, loads), wall, i);
      if (pair->given.drag) add_shear_load(wall, i, loads);
      if (noise > 0) require(twosphere_lubrication_film_noise(&film, pair->normals(noise, atom->tag[i], key).data(), kicks), wall, i);
      for (int k = 0; k < 3; k++) {
        F[k] = pair->scale * (loads[0][k] + kicks[0][k]);
        atom->f[i][k] += F[k];
        atom->torque[i][k] += pair->scale * (loads[1][k] + kicks[1][k]);
        wall.force[k] -= F[k];
      }
      if (!evflag) continue;
      const auto part = [&](int p, int q) { return -(r[p] * F[q] + r[q] * F[p]) / 2; };
      double stress[6] = {part(0, 0), part(1, 1), part(2, 2), part(0, 1), part(0, 2), part(1, 2)};
      v_tally(i, stress);
    }
  }
}

double WallFix::compute_array(int index, int component)
{
  if (!summed)
    for (Wall &wall : walls) MPI_Allreduce(MPI_IN_PLACE, wall.force, 3, MPI_DOUBLE, MPI_SUM, world);
  summed = true;
  return walls[index].force[component];
}

double WallFix::add_rates(double *rates) const
{
  double fastest = 0;
  for (const Wall &wall : walls) {
    for (int i = 0; i < atom->nlocal; i++) {
      double r[3], rate;
      twosphere_lubrication_film film;
      if (!find_film(wall, i, r, film)) continue;
      require(twosphere_lubrication_film_rate(&film, pair->inertia(i), INFINITE, &rate), wall, i);
      rates[i] += rate;
      fastest = std::max(fastest, rate);
    }
  }
  return fastest;
}
