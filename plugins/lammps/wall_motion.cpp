// Where the walls of a fix wall/twosphere are, and the flow between them.
#include <cmath>

#include "comm.h"
#include "domain.h"
#include "fix_wall.h"

using namespace LAMMPS_NS;
using twosphere::Flow;
using twosphere::WallFix;

// A wall that is given as a number travels at its velocity. One that is given as a variable has
// the velocity of that, unless it is given one.
void WallFix::locate()
{
  const bool stepped = !update->setupflag && update->ntimestep == located + 1;
  for (Wall &wall : walls) {
    const double last_speed = wall.velocity[wall.axis];
    wall.given_position.read(lmp);
    for (int k = 0; k < 3; k++) wall.given_velocity[k].read(lmp), wall.velocity[k] = wall.given_velocity[k].last();
    const double given = wall.given_position.last();
    double &speed = wall.velocity[wall.axis];
    if (!wall.given_position.varies()) {
      if (stepped) wall.travelled += update->dt * (last_speed + speed) / 2;
      else if (pair->in_rerun()) wall.travelled += travel_between_frames(wall);
    } else if (!wall.given_velocity[wall.axis].may_be_nonzero()) {
      speed = stepped ? (given - wall.position) / update->dt : speed_of_formula(wall).value_or(last_speed);
    }
    wall.position = given + wall.travelled;
  }
  located = update->ntimestep;
}

// As a run would find it, over the step before. The first step takes the one after.
std::optional<double> WallFix::speed_of_formula(const Wall &wall)
{
  if (!is_known_between_steps(wall, wall.given_position)) return {};
  const int side = update->ntimestep > update->beginstep ? -1 : 1;
  const double speed = (wall.given_position.at(lmp, update->ntimestep + side) - wall.given_position.last()) / (side * update->dt);
  return std::isfinite(speed) ? std::optional(speed) : std::nullopt;
}

double WallFix::travel_between_frames(const Wall &wall)
{
  const Value &speed = wall.given_velocity[wall.axis];
  const bigint from = std::min(located, update->ntimestep), to = std::max(located, update->ntimestep);
  const double step = update->ntimestep < located ? -update->dt : update->dt;
  if (!speed.varies() || !is_known_between_steps(wall, speed)) return speed.last() * (to - from) * step;
  double sum = (speed.at(lmp, to) - speed.at(lmp, from)) / 2;
  for (bigint n = from; n < to; n++) sum += speed.at(lmp, n);
  return sum * step;
}

bool WallFix::is_known_between_steps(const Wall &wall, const Value &value)
{
  if (value.is_formula(lmp)) return true;
  if (pair->in_rerun() && !std::exchange(warned_of_rerun, true) && comm->me == 0)
    error->warning(FLERR, "Fix wall/twosphere: {} depends on more than the time, so a rerun cannot know how the face {} moved "
                   "between its frames: give both its position and its velocity as variables", value.text, wall.face);
  return false;
}

int WallFix::moving_axis(const std::vector<WallFix *> &fixes, Error *error)
{
  int axis = -1;
  for (const WallFix *fix : fixes) {
    for (const Wall &wall : fix->walls) {
      const auto &v = wall.given_velocity;
      if (!wall.given_position.varies() && !v[0].may_be_nonzero() && !v[1].may_be_nonzero() && !v[2].may_be_nonzero()) continue;
      if (axis >= 0 && axis != wall.axis)
        error->all(FLERR, "Fix wall/twosphere: walls move on the axes {} and {}, so the flow is not Couette's: "
                   "give pair_style twosphere the keyword flow", "xyz"[axis], "xyz"[wall.axis]);
      axis = wall.axis;
    }
  }
  return axis;
}

// A lone wall carries the fluid along.
Flow WallFix::couette_flow(const std::vector<WallFix *> &fixes, Error *error)
{
  Flow flow;
  const int axis = moving_axis(fixes, error);
  const Wall *low = nullptr, *high = nullptr;
  for (const WallFix *fix : fixes)
    for (const Wall &wall : fix->walls)
      if (wall.axis == axis) (wall.inwards > 0 ? low : high) = &wall;
  if (!low && !high) return flow;
  const Domain *box = fixes[0]->domain;
  // Where the box's own flow already crosses or shears this axis, it is the flow between the walls.
  const int sheared_by[3][3] = {{0, -1, -1}, {5, 1, -1}, {4, 3, 2}};
  const Wall &first = low ? *low : *high;
  for (int k = 0; k < 3; k++) {
    if (sheared_by[axis][k] >= 0 && box->h_rate[sheared_by[axis][k]] != 0) continue;
    const double slope = low && high ? (high->velocity[k] - low->velocity[k]) / (high->position - low->position) : 0;
    flow.gradient[k][axis] = slope;
    flow.origin[k] = first.velocity[k] - slope * first.position;
  }
  return flow;
}

bool WallFix::has_variables() const
{
  for (const Wall &wall : walls)
    for (const Value &value : {wall.given_position, wall.given_velocity[0], wall.given_velocity[1], wall.given_velocity[2]})
      if (value.varies()) return true;
  return false;
}
