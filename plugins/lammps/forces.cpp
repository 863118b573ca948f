// The forces of one step.
#include <algorithm>
#include <cmath>

#include "atom.h"
#include "error.h"
#include "force.h"
#include "neigh_list.h"
#include "noise.h"
#include "pair_twosphere.h"
#include "update.h"

using namespace LAMMPS_NS;
using twosphere::PairStyle;

static constexpr int STEPS_BETWEEN_CHECKS = 100;

void PairStyle::compute(int eflag, int vflag)
{
  ev_init(eflag, vflag);
  // These forces have no energy, so they would only mislead a minimizer.
  if (update->whichflag == MINIMIZING) return;
  check_radii();
  begin_step();
  if (update->setupflag || update->ntimestep % STEPS_BETWEEN_CHECKS == 0) check_time_step();
  if (takes_whole_list()) add_whole_list();
  else add_films();
  if (given.drag) add_drag();
}

void PairStyle::require(int status, int i, int j) const
{
  if (!status) return;
  error->one(FLERR, "Pair twosphere, atoms {} and {} at step {}: {}", atom->tag_enable ? atom->tag[i] : 0,
             atom->tag_enable ? atom->tag[j] : 0, update->ntimestep, twosphere_lubrication_message(status));
}

// Fills `close` with the neighbors within the cut-off. A branch here would often be mispredicted.
int PairStyle::find_close(int i)
{
  const int *listed = list->firstneigh[i], length = list->numneigh[i];
  if (close.size() < static_cast<std::size_t>(length)) close.resize(length);
  const Rows x = rows(atom->x);
  const double *radius = atom->radius, a1 = radius[i], cutoff = given.cutoff;
  const double here[3] = {x[i][0], x[i][1], x[i][2]};
  Close *found = close.data();
  for (int n = 0; n < length; n++) {
    const int j = listed[n] & NEIGHMASK;
    const double r[3] = {x[j][0] - here[0], x[j][1] - here[1], x[j][2] - here[2]};
    const double reach = a1 + radius[j] + cutoff * gap_unit(a1, radius[j]);
    found->i = i;
    found->j = j;
    std::copy_n(r, 3, found->r);
    found += r[0] * r[0] + r[1] * r[1] + r[2] * r[2] < reach * reach;
  }
  return static_cast<int>(found - close.data());
}

void PairStyle::set_film(Close &pair) const
{
  auto &[i, j, r, film] = pair;
  const double a1 = atom->radius[i], a2 = atom->radius[j];
  const int first = atom->type[i], second = atom->type[j];
  if (a1 == common[first] && a2 == common[second] && a2 > 0) {
    require(twosphere_lubrication_pair_film(prepared[first * common.size() + second].get(), r, &film), i, j);
    for (double &scalar : film.scalars) scalar *= viscosity;
  } else {
    const double unit = gap_unit(a1, a2);
    require(twosphere_lubrication_film_init(&film, r, a1, a2, viscosity, given.min_gap * unit, given.cutoff * unit, given.beyond), i, j);
  }
}

// hybrid/scaled multiplies the noise as it does the friction, where the square root is right.
double PairStyle::noise_size() const
{
  return given.temperature > 0 && scale > 0 ? std::sqrt(2 * force->boltz * given.temperature / (update->dt * scale)) : 0;
}

std::array<double, 6> PairStyle::normals(double size, std::int64_t first, std::int64_t second) const
{
  return six_normals(size, {given.seed + (clock.round << 32), update->ntimestep, first, second});
}

void PairStyle::apply_film(const Close &pair, double noise)
{
  const int i = pair.i, j = pair.j;
  const Rows v = rows(atom->v), omega = rows(atom->omega), f = rows(atom->f), torque = rows(atom->torque);
  double loads[3][3];
  require(twosphere_lubrication_film_forces(&pair.film, v[i], omega[i], v[j], omega[j], loads), i, j);
  if (noise > 0) {
    double kicks[3][3];
    require(twosphere_lubrication_film_noise(&pair.film, normals(noise, atom->tag[i], atom->tag[j]).data(), kicks), i, j);
    for (int row = 0; row < 3; row++)
      for (int k = 0; k < 3; k++) loads[row][k] += kicks[row][k];
  }
  const int owned = atom->nlocal, newton = force->newton_pair;
  const double *F = loads[0], *r = pair.r;
  if (newton || i < owned)
    for (int k = 0; k < 3; k++) f[i][k] += F[k], torque[i][k] += loads[1][k];
  if (newton || j < owned)
    for (int k = 0; k < 3; k++) f[j][k] -= F[k], torque[j][k] += loads[2][k];
  if (vflag_either) {
    const auto part = [&](int p, int q) { return -(r[p] * F[q] + r[q] * F[p]) / 2; };
    v_tally_tensor(i, j, owned, newton, part(0, 0), part(1, 1), part(2, 2), part(0, 1), part(0, 2), part(1, 2));
  }
}

// With link-time optimisation, this takes in the unit's code too.
[[gnu::flatten]] void PairStyle::add_films()
{
  const double noise = noise_size();
  for (int n = 0; n < list->inum; n++) {
    const int count = find_close(list->ilist[n]);
    // Films do not wait for each other, so the processor overlaps them if they come together.
    for (int m = 0; m < count; m++) {
      Close &pair = close[m];
      for (double **array : {atom->v, atom->omega, atom->f, atom->torque}) __builtin_prefetch(rows(array)[pair.j]);
      // Noise needs the same sphere 1 on every rank.
      if (noise > 0 && atom->tag[pair.j] < atom->tag[pair.i]) {
        std::swap(pair.i, pair.j);
        for (double &x : pair.r) x = -x;
      }
      set_film(pair);
    }
    for (int m = 0; m < count; m++) apply_film(close[m], noise);
  }
}

// The force along r, over r. The extra values are the whole force on i, and the torques on i and j.
double PairStyle::single(int i, int j, int, int, double squared, double, double, double &along)
{
  if (probing_scale) return along = 1;
  if (std::max(i, j) >= atom->nlocal + atom->nghost)
    error->one(FLERR, "Pair twosphere has no force that depends on the distance alone, so it cannot be tabulated");
  Close pair{i, j, {}, {}};
  for (int k = 0; k < 3; k++) pair.r[k] = atom->x[j][k] - atom->x[i][k];
  set_film(pair);
  double loads[3][3];
  require(twosphere_lubrication_film_forces(&pair.film, atom->v[i], atom->omega[i], atom->v[j], atom->omega[j], loads), i, j);
  for (int n = 0; n < 9; n++) extras[n] = loads[n / 3][n % 3];
  along = -(loads[0][0] * pair.r[0] + loads[0][1] * pair.r[1] + loads[0][2] * pair.r[2]) / squared;
  return 0;
}
