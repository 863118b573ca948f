// The commands pair_style and pair_coeff, and what fix adapt may change.
#include <cmath>

#include "atom.h"
#include "error.h"
#include "fix_upkeep.h"
#include "memory.h"
#include "pair_twosphere.h"

using namespace LAMMPS_NS;
using twosphere::PairStyle;

PairStyle::PairStyle(LAMMPS *lammps) : Pair(lammps)
{
  // The forces do not lie along r, and drag is no pair force.
  no_virial_fdotr_compute = 1;
  single_extra = 9;
  svector = extras;
  comm_reverse = 1, comm_forward = 3;
}

PairStyle::~PairStyle()
{
  if (modify && modify->get_fix_by_id(UpkeepFix::NAME)) modify->delete_fix(UpkeepFix::NAME);
  if (!allocated) return;
  memory->destroy(setflag);
  memory->destroy(cutsq);
}

void PairStyle::allocate()
{
  if (allocated) return;
  const int size = atom->ntypes + 1;
  memory->create(setflag, size, size, "twosphere:setflag");
  memory->create(cutsq, size, size, "twosphere:cutsq");
  std::fill_n(setflag[0], size * size, 0);
  allocated = 1;
}

double PairStyle::read_positive(const char *name, const char *text, bool or_zero) const
{
  char *end;
  const double value = std::strtod(text, &end);
  if (*end || !std::isfinite(value) || value < 0 || (value == 0 && !or_zero))
    error->all(FLERR, "Pair twosphere: {0} = {1} is outside the valid range 0 {2} {0} < infinity", name,
               text, or_zero ? "<=" : "<");
  return value;
}

int PairStyle::read_choice(const char *name, const char *text, const std::vector<std::string> &choices) const
{
  std::string listed;
  for (std::size_t n = 0; n < choices.size(); n++) {
    if (choices[n] == text) return static_cast<int>(n);
    listed += (n ? ", " : "") + choices[n];
  }
  error->all(FLERR, "Pair twosphere: unknown {} '{}': choose from {}", name, text, listed);
}

void PairStyle::settings(int count, char **words)
{
  if (count < 3) error->all(FLERR, "Pair twosphere needs MU, MIN_GAP and CUTOFF, but has {} values", count);
  Settings read;
  decltype(given_flow) read_flow;
  read.viscosity = read_positive("MU", words[0]);
  read.min_gap = read_positive("MIN_GAP", words[1]);
  read.cutoff = read_positive("CUTOFF", words[2]);
  if (read.cutoff <= read.min_gap)
    error->all(FLERR, "Pair twosphere: CUTOFF = {} must exceed MIN_GAP = {}", words[2], words[1]);

  for (int n = 3; n < count; n++) {
    const std::string keyword = words[n];
    read_choice("keyword", words[n], {"gaps", "beyond", "drag", "temperature", "max_radius", "flow"});
    const auto next = [&] {
      if (++n == count) error->all(FLERR, "Pair twosphere: the keyword {} lacks a value", keyword);
      return words[n];
    };
    if (keyword == "gaps") {
      read.reduced = read_choice("gaps", next(), {"length", "reduced"});
    } else if (keyword == "beyond") {
      const int codes[] = {TWOSPHERE_LUBRICATION_ROTNE_PRAGER, TWOSPHERE_LUBRICATION_GRID,
                           TWOSPHERE_LUBRICATION_STRESSLETS, TWOSPHERE_LUBRICATION_BLAKE};
      read.beyond = codes[read_choice("beyond", next(), {"rotne-prager", "grid", "stresslets", "blake"})];
    } else if (keyword == "drag") {
      read.drag = read_choice("drag", next(), {"no", "yes"});
    } else if (keyword == "max_radius") {
      read.max_radius = read_positive("max_radius", next());
    } else if (keyword == "flow") {
      const int entry = read_choice("flow", next(), {"xx", "xy", "xz", "x", "yx", "yy", "yz", "y", "zx", "zy", "zz", "z"});
      const std::string name = keyword + " " + words[n];
      read_flow[entry / 4][entry % 4] = Value(lmp, name, next());
    } else {
      read.temperature = read_positive("T", next(), true);
      const double seed = read_positive("SEED", next());
      if (seed != std::floor(seed) || seed > MAXSMALLINT)
        error->all(FLERR, "Pair twosphere: SEED = {} is not an integer from 1 to {}", words[n], MAXSMALLINT);
      read.seed = static_cast<int>(seed);
    }
  }
  given = read;
  given_flow = read_flow;
}

void PairStyle::coeff(int count, char **words)
{
  if (count != 2) error->all(FLERR, "Pair twosphere has no coefficients: give pair_coeff the two types alone");
  allocate();
  int low[2], high[2];
  for (int n : {0, 1}) utils::bounds(FLERR, words[n], 1, atom->ntypes, low[n], high[n], error);
  for (int i = low[0]; i <= high[0]; i++)
    for (int j = low[1]; j <= high[1]; j++) setflag[std::min(i, j)][std::max(i, j)] = 1;
}

void *PairStyle::extract(const char *name, int &dimensions)
{
  dimensions = 0;
  return std::string(name) == "mu" ? &given.viscosity : nullptr;
}
