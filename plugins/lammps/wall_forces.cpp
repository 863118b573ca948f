// The forces between the spheres and the walls of a fix wall/twosphere.
#include <algorithm>
#include <limits>

#include "atom.h"
#include "fix_wall.h"
#include "twosphere_wall.h"

using namespace LAMMPS_NS;
using twosphere::WallFix;

static constexpr double INFINITE = std::numeric_limits<double>::infinity(), ZERO[3] = {};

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
WallFix::Excess WallFix::find_excess(const Wall &wall, int i, double height, const twosphere_lubrication_film *film) const
{
  const Settings &given = pair->given;
  const double a = atom->radius[i], unit = given.reduced ? 1 : 1 / a, size = pair->viscosity * a;
  const double gaps[2] = {std::max(height / a - 1, given.min_gap * unit), std::min(given.cutoff * unit, given.widest())};
  Excess excess;
  for (const int end : {0, 1}) {
    double flow[5];
    const double sign = end ? -1 : 1;
    require(twosphere_wall_flow_scalars(gaps[end], flow), wall, i);
    excess.force += sign * 6 * PI * size * height * flow[TWOSPHERE_WALL_FLOW_SHEAR_FORCE];
    excess.torque += sign * 4 * PI * size * a * a * flow[TWOSPHERE_WALL_FLOW_SHEAR_TORQUE];
    if (!film) continue;
    twosphere_wall_load carried;
    const double r[3] = {0, 0, -1 - gaps[end]}, shear[3] = {1, 0, 0}, velocity[3] = {-r[2], 0, 0}, spin[3] = {0, 0.5, 0};
    require(twosphere_wall_loads_min_gap(r, 1, 1, velocity, spin, shear, &gaps[end], &carried), wall, i);
    excess.moment += sign * size * a * a * carried.stresslet[0][2];
  }
  if (!film) return excess;
  // The moment is such that a sphere that moves with the fluid has its exact stresslet.
  const int along = (wall.axis + 1) % 3, about = (wall.axis + 2) % 3;
  double velocity[3] = {}, spin[3] = {}, loads[3][3];
  velocity[along] = height, spin[about] = wall.inwards / 2.;
  require(twosphere_lubrication_film_forces(film, velocity, spin, ZERO, ZERO, loads), wall, i);
  excess.moment += (2 * excess.force + loads[0][along]) * height + excess.torque + loads[1][about] * spin[about];
  return excess;
}

// The wall adds a force F, a torque T and a stresslet S to a sphere at the height h. Their moment
// about the wall, h F + T/2 + S, is what the fluid carries away. By the reciprocal theorem a
// film has none, and the excess has that of a held sphere, less its power on the true motion.
void WallFix::add_sphere(Wall &wall, int i, std::int64_t key)
{
  double r[3], loads[3][3], kicks[3][3] = {}, normals[1][6], moment[3] = {};
  twosphere_lubrication_film film;
  if (!find_film(wall, i, r, film)) return;
  const double *v = atom->v[i], *omega = atom->omega[i], height = std::abs(r[wall.axis]);
  require(twosphere_lubrication_film_forces(&film, v, omega, wall.velocity, ZERO, loads), wall, i);
  if (pair->noise.size > 0) {
    const std::uint64_t state = pair->noise.state(atom->tag[i], key);
    pair->noise.draw(1, &state, normals);
    require(twosphere_lubrication_film_noise(&film, normals[0], kicks), wall, i);
  }
  // For a direction along the wall: the axis, and the sense, in which a shear that way turns.
  const auto turning = [&](int k) { return std::pair(3 - wall.axis - k, (k + 2) % 3 == wall.axis ? wall.inwards : -wall.inwards); };
  const int along[2] = {(wall.axis + 1) % 3, (wall.axis + 2) % 3};
  const auto rate = [&](int k) { return wall.inwards * pair->flow.gradient[k][wall.axis]; };
  const bool measured = evflag || reports_all;
  if (pair->given.drag && (measured || rate(along[0]) != 0 || rate(along[1]) != 0)) {
    const Excess excess = find_excess(wall, i, height, measured ? &film : nullptr);
    for (const int k : along) {
      const auto [about, sense] = turning(k);
      loads[0][k] += excess.force * rate(k);
      loads[1][about] += sense * excess.torque * rate(k);
      moment[k] = pair->scale * (excess.moment * rate(k) - excess.force * (v[k] - wall.velocity[k]) - excess.torque * sense * omega[about]);
    }
  }
  double F[3], T[3], stress[6] = {};
  for (int k = 0; k < 3; k++) {
    atom->f[i][k] += F[k] = pair->scale * (loads[0][k] + pair->noise.size * kicks[0][k]);
    atom->torque[i][k] += T[k] = pair->scale * (loads[1][k] + pair->noise.size * kicks[1][k]);
    wall.force[k] -= F[k];
    if (!reports_all) continue;
    Wall &opposite = walls[&wall == &walls[0]];
    const double carried = moment[k] / std::abs(opposite.position - wall.position);
    wall.force[k] += carried, opposite.force[k] -= carried;
  }
  if (!evflag) return;
  stress[wall.axis] = -r[wall.axis] * F[wall.axis];
  for (const int k : along) {
    const auto [about, sense] = turning(k);
    stress[2 + k + wall.axis] = wall.inwards * (height * F[k] + sense * T[about] / 2 - moment[k]);
  }
  v_tally(i, stress);
}

// The fluid hands the drag to the two walls as a lever would.
void WallFix::add_carried()
{
  const PairStyle::DragSums &drag = pair->drag_sums;
  for (const int n : {0, 1}) {
    const double fulcrum = walls[1 - n].position, arm = walls[n].position - fulcrum;
    for (int k = 0; k < 3; k++) walls[n].force[k] -= pair->scale * (drag.moment[walls[n].axis][k] - fulcrum * drag.force[k]) / arm;
  }
}

void WallFix::post_force(int vflag)
{
  v_init(vflag);
  summed = false;
  for (Wall &wall : walls) std::fill_n(wall.force, 3, 0);
  // The second key of the noise is an atom's ID for a pair, and 0 for the drag.
  std::int64_t key = -6 * (std::find(pair->walls.begin(), pair->walls.end(), this) - pair->walls.begin());
  for (Wall &wall : walls) {
    key--;
    for (int i = 0; i < atom->nlocal; i++) add_sphere(wall, i, key);
  }
  if (reports_all) add_carried();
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
