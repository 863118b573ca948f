#include "value.h"

#include <cmath>
#include <cstdlib>
#include <regex>

#include "domain.h"
#include "error.h"
#include "info.h"
#include "input.h"
#include "modify.h"
#include "update.h"
#include "variable.h"

using namespace LAMMPS_NS;
using twosphere::Value;

Value::Value(LAMMPS *lammps, const std::string &name, const std::string &given) : text(given)
{
  if (varies()) return;
  char *end;
  number = std::strtod(text.c_str(), &end);
  if (*end || !std::isfinite(number))
    lammps->error->all(FLERR, "twosphere: {} = {} is neither a finite number nor a variable such as v_name", name, text);
}

int Value::index(LAMMPS *lammps) const
{
  const int found = lammps->input->variable->find(text.c_str() + 2);
  if (found < 0 || !lammps->input->variable->equalstyle(found))
    lammps->error->all(FLERR, "twosphere: {} does not name an equal-style variable", text);
  return found;
}

void Value::read(LAMMPS *lammps)
{
  if (!varies()) return;
  lammps->modify->clearstep_compute();
  number = lammps->input->variable->compute_equal(index(lammps));
  lammps->modify->addstep_compute(lammps->update->ntimestep + 1);
  if (!std::isfinite(number)) lammps->error->all(FLERR, "twosphere: {} = {} is not finite", text, number);
}

static bool follows_the_clock(LAMMPS *lammps, const std::string &name)
{
  // LAMMPS lists a formula with its last value, which may be "undefined". An exponent may look like a name.
  static const std::regex names(R"(\b[A-Za-z_]\w*)"), of_box("l[xyz]|[xyz](lo|hi|lat)"),
      of_clock("step|time|dt|elapsed|elaplong|PI|ramp|vdisplace|[sc]wiggle|sqrt|exp|ln|log|abs|sign|a?(sin|cos|tan)|atan2|ceil|floor|round|ternary"
               "|undefined|[eE][0-9]*");
  const int index = lammps->input->variable->find(name.c_str());
  const std::string about = index < 0 ? "" : Info(lammps).get_variable_info(index);
  if (utils::strmatch(about, "style = index") || utils::strmatch(about, "style = loop") || utils::strmatch(about, "style = string")) return true;
  if (!utils::strmatch(about, "style = equal")) return false;
  const std::string formula = about.substr(about.find("def =") + 5);
  for (std::sregex_iterator found(formula.begin(), formula.end(), names), end; found != end; ++found) {
    const std::string word = found->str();
    const bool is_known = std::regex_match(word, of_clock) || (!lammps->domain->box_change && std::regex_match(word, of_box));
    if (!is_known && !(word.rfind("v_", 0) == 0 && follows_the_clock(lammps, word.substr(2)))) return false;
  }
  return true;
}

bool Value::is_formula(LAMMPS *lammps) const
{
  return !varies() || follows_the_clock(lammps, text.substr(2));
}

double Value::at(LAMMPS *lammps, bigint step) const
{
  if (!varies()) return number;
  std::swap(lammps->update->ntimestep, step);
  const double value = lammps->input->variable->compute_equal(index(lammps));
  lammps->update->ntimestep = step;
  return value;
}
