// The command fix wall/twosphere, where its walls are, and the flow between them.
#include <algorithm>

#include "domain.h"
#include "fix_wall.h"
#include "force.h"

using namespace LAMMPS_NS;
using twosphere::Flow;
using twosphere::WallFix;

WallFix::WallFix(LAMMPS *lammps, int count, char **words) : Fix(lammps, count, words)
{
  const std::vector<std::string> faces = {"xlo", "xhi", "ylo", "yhi", "zlo", "zhi"};
  for (int n = 3; n < count; n++) {
    const std::string word = words[n];
    const auto next = [&] {
      if (++n == count) error->all(FLERR, "Fix wall/twosphere: {} lacks a value", word);
      return std::string(words[n]);
    };
    if (word == "velocity") {
      for (Value &component : wall_named(next()).given_velocity) component = Value(lmp, word, next());
      continue;
    }
    const int face = static_cast<int>(std::find(faces.begin(), faces.end(), word) - faces.begin());
    if (face == 6)
      error->all(FLERR, "Fix wall/twosphere: unknown word '{}': choose from xlo, xhi, ylo, yhi, zlo, zhi, velocity", word);
    for (const Wall &wall : walls)
      if (wall.face == word) error->all(FLERR, "Fix wall/twosphere: the face {} is given twice", word);
    std::string position = next();
    if (position == "EDGE") position = fmt::format("{}", (face % 2 ? domain->boxhi : domain->boxlo)[face / 2]);
    walls.push_back({word, face / 2, face % 2 ? -1 : 1, Value(lmp, word, position), {}});
  }
  if (walls.empty()) error->all(FLERR, "Fix wall/twosphere needs a face and its position, as in zlo 0");

  vector_flag = array_flag = extvector = extarray = global_freq = 1;
  size_vector = size_array_rows = static_cast<int>(walls.size());
  size_array_cols = 3;
  virial_global_flag = virial_peratom_flag = dynamic_group_allow = 1;
}

WallFix::Wall &WallFix::wall_named(const std::string &face)
{
  for (Wall &wall : walls)
    if (wall.face == face) return wall;
  error->all(FLERR, "Fix wall/twosphere: velocity {0} must come after the face {0} and its position", face);
}

void WallFix::init()
{
  pair = dynamic_cast<PairStyle *>(force->pair_match("twosphere", 1));
  if (!pair || !pair->compute_flag) error->all(FLERR, "Fix wall/twosphere takes its settings from pair_style twosphere: define exactly one");
  if (utils::strmatch(update->integrate_style, "^respa")) error->all(FLERR, "Fix wall/twosphere needs run_style verlet");
  for (const Wall &wall : walls)
    if (domain->periodicity[wall.axis])
      error->all(FLERR, "Fix wall/twosphere: the face {} lies across a periodic direction: use boundary f there", wall.face);
}

// A wall that is given as a number travels at its velocity. One that is given as a variable has
// the velocity of that, unless it is given one.
void WallFix::locate()
{
  const bool stepped = !update->setupflag && update->ntimestep == located + 1;
  located = update->ntimestep;
  for (Wall &wall : walls) {
    const double given = wall.given_position.now(lmp), last_speed = wall.velocity[wall.axis];
    for (int k = 0; k < 3; k++) wall.velocity[k] = wall.given_velocity[k].now(lmp);
    double &speed = wall.velocity[wall.axis];
    if (!wall.given_position.varies()) wall.travelled += stepped * update->dt * (last_speed + speed) / 2;
    else if (!wall.given_velocity[wall.axis].may_be_nonzero()) speed = stepped ? (given - wall.position) / update->dt : last_speed;
    wall.position = given + wall.travelled;
  }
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
