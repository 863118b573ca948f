// A setting that is a number, or an equal-style variable written as v_NAME.
#pragma once

#include <string>

#include "lammps.h"
#include "lmptype.h"

namespace twosphere {

// Every rank must make each call that takes LAMMPS.
class Value {
 public:
  std::string text;    // Empty if it was never given, and then it is 0.

  Value() = default;
  Value(LAMMPS_NS::LAMMPS *, const std::string &name, const std::string &given);

  bool given() const { return !text.empty(); }
  bool varies() const { return text.rfind("v_", 0) == 0; }
  bool may_be_nonzero() const { return varies() || number != 0; }

  void read(LAMMPS_NS::LAMMPS *);
  double last() const { return number; }
  // Whether it depends on the step and the time alone. Only then has it a value `at` another step.
  bool is_formula(LAMMPS_NS::LAMMPS *) const;
  double at(LAMMPS_NS::LAMMPS *, LAMMPS_NS::bigint step) const;

 private:
  double number = 0;

  int index(LAMMPS_NS::LAMMPS *) const;
};

}    // namespace twosphere
