// The command fix wall/twosphere.
#include <algorithm>

#include "domain.h"
#include "fix_wall.h"
#include "force.h"

using namespace LAMMPS_NS;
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
    if (word == "units") {
      const std::string units = next();
      if (units != "box") error->all(FLERR, "Fix wall/twosphere: units {} is not supported: give positions in units box", units);
      continue;
    }
    if (word == "force") {
      const std::string which = next();
      if (which != "films" && which != "all") error->all(FLERR, "Fix wall/twosphere: unknown force '{}': choose from films, all", which);
      reports_all = which == "all";
      continue;
    }
    const int face = static_cast<int>(std::find(faces.begin(), faces.end(), word) - faces.begin());
    if (face == 6)
      error->all(FLERR, "Fix wall/twosphere: unknown word '{}': choose from xlo, xhi, ylo, yhi, zlo, zhi, velocity, force, units", word);
    for (const Wall &wall : walls)
      if (wall.face == word) error->all(FLERR, "Fix wall/twosphere: the face {} is given twice", word);
    std::string position = next();
    if (position == "EDGE") position = fmt::format("{}", (face % 2 ? domain->boxhi : domain->boxlo)[face / 2]);
    walls.push_back({word, face / 2, face % 2 ? -1 : 1, Value(lmp, word, position), {}});
  }
  if (walls.empty()) error->all(FLERR, "Fix wall/twosphere needs a face and its position, as in zlo 0");
  if (reports_all && (walls.size() != 2 || walls[0].axis != walls[1].axis))
    error->all(FLERR, "Fix wall/twosphere: force all needs two opposite faces and no others, as in zlo 0 zhi 20");
  located = update->ntimestep;
  std::fill_n(virial, 6, 0);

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
  for (const Wall &wall : walls) {
    if (domain->periodicity[wall.axis])
      error->all(FLERR, "Fix wall/twosphere: the face {} lies across a periodic direction: use boundary f there", wall.face);
    if (domain->dimension == 2 && wall.given_velocity[2].may_be_nonzero())
      error->all(FLERR, "Fix wall/twosphere: in dimension 2, the face {} must have the velocity 0 in z", wall.face);
  }
}
