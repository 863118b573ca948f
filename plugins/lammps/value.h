// A setting that is a number, or an equal-style variable written as v_NAME.
#pragma once

#include <cmath>
#include <cstdlib>
#include <string>

#include "error.h"
#include "input.h"
#include "lammps.h"
#include "modify.h"
#include "update.h"
#include "variable.h"

namespace twosphere {

class Value {
 public:
  std::string text;    // Empty if it was never given, and then it is 0.

  Value() = default;
  Value(LAMMPS_NS::LAMMPS *lammps, const std::string &name, const std::string &given) : text(given)
  {
    if (varies()) return;
    char *end;
    number = std::strtod(text.c_str(), &end);
    if (*end || !std::isfinite(number))
      lammps->error->all(FLERR, "twosphere: {} = {} is neither a finite number nor a variable such as v_name", name, text);
  }

  bool given() const { return !text.empty(); }
  bool varies() const { return text.rfind("v_", 0) == 0; }
  bool may_be_nonzero() const { return varies() || number != 0; }

  // Every rank must call this.
  double now(LAMMPS_NS::LAMMPS *lammps) const
  {
    if (!varies()) return number;
    auto *variables = lammps->input->variable;
    const int index = variables->find(text.c_str() + 2);
    if (index < 0 || !variables->equalstyle(index))
      lammps->error->all(FLERR, "twosphere: {} does not name an equal-style variable", text);
    lammps->modify->clearstep_compute();
    const double value = variables->compute_equal(index);
    lammps->modify->addstep_compute(lammps->update->ntimestep + 1);
    if (!std::isfinite(value)) lammps->error->all(FLERR, "twosphere: {} = {} is not finite", text, value);
    return value;
  }

 private:
  double number = 0;
};

}    // namespace twosphere
