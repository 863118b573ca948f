// LAMMPS takes the velocities across a periodic boundary from the domain's h_rate, as the pair
// style takes its flow. Some styles of fix deform store a wrong rate there, and most store none
// at the start of a run. So the box's own motion is measured, and replaces a rate that differs.
#include "fix_upkeep.h"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <cstdio>

#include "comm.h"
#include "domain.h"
#include "modify.h"
#include "update.h"

using namespace LAMMPS_NS;
using twosphere::UpkeepFix;

// A rate at the end of a step and the mean over it may differ by this much.
static constexpr double AGREEMENT = 1e-3;
// Among the styles of fix deform, as its restart data number them, variable is the first that
// may depend on more than the step.
static constexpr int VARIABLE_STYLE = 9;

int UpkeepFix::setmask()
{
  using namespace FixConst;
  return PRE_EXCHANGE | POST_INTEGRATE | FINAL_INTEGRATE | POST_INTEGRATE_RESPA | FINAL_INTEGRATE_RESPA | POST_RUN;
}

void UpkeepFix::setup_pre_exchange()
{
  keep_bonded_pairs();
  widen_collections();
  const auto found = modify->get_fix_by_style("^deform");
  deform = found.empty() || !domain->deform_vremap ? nullptr : found[0];
  followed = update->ntimestep;
  if (deform && update->endstep > update->beginstep) start_flow();
}

void UpkeepFix::post_run()
{
  follow_box(update->ntimestep);
  last_box = box();
  std::copy_n(domain->h_rate, 6, last_rates.begin());
  std::copy_n(domain->h_ratelo, 3, last_rates.begin() + 6);
}

void UpkeepFix::post_integrate()
{
  follow_box(update->ntimestep - 1);
}

UpkeepFix::Box UpkeepFix::box() const
{
  const double *h = domain->h, *low = domain->boxlo;
  return {h[0], h[1], h[2], h[3], h[4], h[5], low[0], low[1], low[2]};
}

double &UpkeepFix::rate(int entry) const
{
  return (entry < 6 ? domain->h_rate : domain->h_ratelo)[entry % 6];
}

bool UpkeepFix::deforms(int entry) const
{
  constexpr int bits[] = {BOX_CHANGE_X, BOX_CHANGE_Y, BOX_CHANGE_Z, BOX_CHANGE_YZ, BOX_CHANGE_XZ, BOX_CHANGE_XY};
  // The keyword box of deform/pressure moves sides that it does not declare.
  return (deform->box_change & bits[entry % 6]) || (entry % 6 < 3 && utils::strmatch(deform->style, "pressure"));
}

void UpkeepFix::correct_rates(const Box &from, const Box &to, double time)
{
  double size = 0;
  for (const double entry : to) size = std::max(size, std::abs(entry));
  for (int n = 0; n < 9; n++) {
    const double measured = (to[n] - from[n]) / time, rounding = 8 * DBL_EPSILON * size / time;
    if (deforms(n) && std::abs(rate(n) - measured) > AGREEMENT * std::abs(measured) + rounding) rate(n) = measured;
  }
}

// Fix deform moves the box at the end of a step, and flips it only later.
void UpkeepFix::follow_box(bigint step)
{
  if (!deform || step == followed || step % deform->nevery) return;
  followed = step;
  const bigint steps = std::min<bigint>(deform->nevery, step - update->beginstep);
  if (steps > 0) correct_rates(before, box(), steps * update->dt);
}

bool UpkeepFix::follows_a_formula() const
{
  if (utils::strmatch(deform->style, "pressure")) return false;
  int known = 0;
  if (FILE *file = comm->me == 0 ? std::tmpfile() : nullptr) {
    deform->write_restart(file);
    std::rewind(file);
    int size = 0, style = 0;
    known = std::fread(&size, sizeof size, 1, file) == 1;
    for (int n = 0; n < 6 && known; n++) {
      std::fseek(file, sizeof size + n * size / 6, SEEK_SET);
      known = std::fread(&style, sizeof style, 1, file) == 1 && style >= 0 && style < VARIABLE_STYLE;
    }
    std::fclose(file);
  }
  MPI_Bcast(&known, 1, MPI_INT, 0, world);
  return known;
}

// Lets fix deform set the box and the rates of that step, and puts the box back.
UpkeepFix::Box UpkeepFix::box_at(bigint step)
{
  double *entries[] = {domain->boxlo, domain->boxlo + 1, domain->boxlo + 2, domain->boxhi, domain->boxhi + 1,
                       domain->boxhi + 2, &domain->xy, &domain->xz, &domain->yz};
  Box kept;
  for (int n = 0; n < 9; n++) kept[n] = *entries[n];
  std::swap(update->ntimestep, step);
  deform->end_of_step();
  std::swap(update->ntimestep, step);
  const Box found = box();
  for (int n = 0; n < 9; n++) *entries[n] = kept[n];
  domain->set_global_box();
  domain->set_local_box();
  return found;
}

void UpkeepFix::start_flow()
{
  if (follows_a_formula()) {
    const Box next = box_at(update->ntimestep + 1);
    correct_rates(box_at(update->ntimestep), next, update->dt);
  } else if (box() == last_box) {
    for (int n = 0; n < 9; n++)
      if (deforms(n) && rate(n) == 0) rate(n) = last_rates[n];
  }
}
