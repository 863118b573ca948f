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
#include "error.h"
#include "force.h"
#include "modify.h"
#include "pair_twosphere.h"
#include "update.h"

using namespace LAMMPS_NS;
using twosphere::UpkeepFix;

// A rate at the end of a step and the mean over it may differ by this much.
static constexpr double AGREEMENT = 1e-3;
// Among the styles of fix deform, as its restart data number them, variable is the first that
// may depend on more than the step. The style volume only follows the others.
static constexpr int NO_STYLE = 0, VOLUME_STYLE = 7, VARIABLE_STYLE = 9;

int UpkeepFix::setmask()
{
  using namespace FixConst;
  return PRE_EXCHANGE | INITIAL_INTEGRATE | POST_INTEGRATE | FINAL_INTEGRATE | POST_RUN | INITIAL_INTEGRATE_RESPA |
      POST_INTEGRATE_RESPA | FINAL_INTEGRATE_RESPA;
}

void UpkeepFix::init()
{
  deform = nullptr, is_set_up = false;
  tallies.clear();
  planned_dt = update->dt, planned_begin = update->beginstep, planned_end = update->endstep;
  styles.clear();
  // Asked for one more than there are, pair_match repeats a style that stands alone.
  for (int n = 1; auto *style = dynamic_cast<PairStyle *>(force->pair_match("twosphere", 1, n)); n++) {
    if (!styles.empty() && style == styles[0]) break;
    styles.push_back(style);
  }
}

void UpkeepFix::setup(int)
{
  is_set_up = true;
  tally_torques();
  was_moving = {}, box_of_bodies = box();
  if (!bodies.empty()) body_images = images_of_bodies();
  find_tallies();
  keep_tallies(true);
}

void UpkeepFix::setup_pre_exchange()
{
  keep_bonded_pairs();
  widen_collections();
  find_deform();
  followed = variables_step = tallies_step = update->ntimestep;
  if (deform && update->endstep > update->beginstep) start_flow();
}

void UpkeepFix::find_deform()
{
  const auto found = modify->get_fix_by_style("^deform");
  deform = found.empty() || !domain->deform_vremap ? nullptr : found[0];
  if (!deform) return;
  const auto kinds = deform_styles();
  counts_steps = std::any_of(kinds.begin(), kinds.end(), [](int x) { return x != NO_STYLE && x != VOLUME_STYLE && x < VARIABLE_STYLE; });
}

// Within a run with pre no, write_restart and write_data initialise every fix, and no setup follows.
void UpkeepFix::resume()
{
  find_deform();
  find_tallies();
  keep_tallies(true);
  if (!deform || !counts_steps || update->ntimestep <= update->beginstep + 1) return;
  // Fix deform takes the present box for that of the run's start. Its jump in this step is no flow.
  followed = update->ntimestep;
  if (comm->me == 0 && !std::exchange(warned_of_jump, true))
    error->warning(FLERR, "Pair twosphere: a command at step {} has started fix {} anew, so the box jumps: write checkpoints "
                   "with the command restart, or give write_restart and write_data the keyword noinit", update->ntimestep - 1, deform->id);
}

void UpkeepFix::post_run()
{
  follow_box(update->ntimestep);
  if (update->vflag_global == update->ntimestep) std::copy_n(force->pair->virial, 6, last_virial);
  last_box = box();
  std::copy_n(domain->h_rate, 6, last_rates.begin());
  std::copy_n(domain->h_ratelo, 3, last_rates.begin() + 6);
}

void UpkeepFix::post_integrate()
{
  check_schedule();
  follow_box(update->ntimestep - 1);
  if (!std::exchange(is_set_up, true)) resume();
  if (std::exchange(variables_step, update->ntimestep) == update->ntimestep) return;
  swap_tallies();
  for (PairStyle *style : styles) style->read_variables();
  swap_tallies();
}

void UpkeepFix::final_integrate()
{
  before = box();
  check_bodies();
  tally_torques();
  keep_tallies(true);
}

// Fix deform works out its motion when a run is set up, and spreads it over the steps of that run.
void UpkeepFix::check_schedule()
{
  if (!deform || !counts_steps) return;
  const bool is_another_run = update->beginstep != planned_begin || update->endstep != planned_end;
  if (!is_another_run && update->dt == planned_dt) return;
  counts_steps = false;
  if (comm->me != 0) return;
  if (is_another_run)
    error->warning(FLERR, "Pair twosphere: fix {} was set up for the steps {} to {}, so with pre no the box jumps and the flow is "
                   "wrong: use pre yes, or give every run the same start and stop", deform->id, planned_begin, planned_end);
  else
    error->warning(FLERR, "Pair twosphere: the time step has changed from {} to {} by step {}. Fix {} moves the box by steps, so the "
                   "rate of the flow changes too: keep one time step in a run, or use the style variable with a formula of time",
                   planned_dt, update->dt, update->ntimestep, deform->id);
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

// Those of x, y, z and the tilts. What cannot be read counts as a variable.
std::array<int, 6> UpkeepFix::deform_styles() const
{
  std::array<int, 6> kinds;
  kinds.fill(VARIABLE_STYLE);
  if (utils::strmatch(deform->style, "pressure")) return kinds;
  if (FILE *file = comm->me == 0 ? std::tmpfile() : nullptr) {
    deform->write_restart(file);
    std::rewind(file);
    int size = 0, style = 0;
    const bool has_size = std::fread(&size, sizeof size, 1, file) == 1;
    for (int n = 0; n < 6 && has_size; n++) {
      std::fseek(file, sizeof size + n * size / 6, SEEK_SET);
      if (std::fread(&style, sizeof style, 1, file) == 1 && style >= 0) kinds[n] = style;
    }
    std::fclose(file);
  }
  MPI_Bcast(kinds.data(), 6, MPI_INT, 0, world);
  return kinds;
}

bool UpkeepFix::follows_a_formula() const
{
  const auto kinds = deform_styles();
  return *std::max_element(kinds.begin(), kinds.end()) < VARIABLE_STYLE;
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
