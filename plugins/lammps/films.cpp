// The films of one step. The neighbor list is cut into batches, which stay in the cache.
#include <algorithm>
#include <cmath>

#include "atom.h"
#include "compute.h"
#include "error.h"
#include "force.h"
#include "neigh_list.h"
#include "pair_twosphere.h"

using namespace LAMMPS_NS;
using twosphere::PairStyle;

// With gaps that are lengths, prepared pairs are the quicker way.
bool PairStyle::takes_prepared_pairs() const
{
  return !given.reduced && std::count(common.begin() + 1, common.end(), 0) == 0;
}

// The unit's call gives only the total stress of whole pairs.
bool PairStyle::tallies_each_pair() const
{
  return vflag_atom || (vflag_global && (!force->newton_pair || takes_prepared_pairs())) || (eflag_global && num_tally_compute);
}

void PairStyle::add_films()
{
  const int owned = atom->nlocal, ghosts = atom->nghost;
  if (!owned) return;
  const auto init = given.reduced ? twosphere_lubrication_law_init : twosphere_lubrication_length_law_init;
  const int status = takes_prepared_pairs() ? 0 : init(&law, viscosity, given.min_gap, given.cutoff, given.beyond);
  if (status) error->one(FLERR, "Pair twosphere: MIN_GAP = {} and CUTOFF = {}: {}", given.min_gap, given.cutoff, twosphere_lubrication_message(status));

  // Without newton_pair, a film across a boundary is listed on both sides, so its ghost must gain nothing.
  double *loads[] = {atom->f[0] + 3 * owned, atom->torque[0] + 3 * owned};
  for (int n = 0; n < 2 && !force->newton_pair; n++) ghost_loads[n].assign(loads[n], loads[n] + 3 * ghosts);
  if (noise.size > 0 || tallies_each_pair() || takes_prepared_pairs()) fill_batches<true>();
  else fill_batches<false>();
  for (int n = 0; n < 2 && !force->newton_pair; n++) std::copy(ghost_loads[n].begin(), ghost_loads[n].end(), loads[n]);
}

// The unit's call drops far pairs by itself. They are dropped here if other work would be spent on them.
template <bool CLOSE_ONLY> void PairStyle::fill_batches()
{
  Batch &b = *batch;
  const Rows x = rows(atom->x);
  const double *radius = atom->radius;
  const double span = given.reduced ? 0 : given.cutoff, end = given.reduced ? given.cutoff : 0;
  int count = 0;
  for (int n = 0; n < list->inum; n++) {
    const int i = list->ilist[n], *listed = list->firstneigh[i], length = list->numneigh[i];
    const double a1 = radius[i], here[3] = {x[i][0], x[i][1], x[i][2]};
    for (int m = 0; m < length; m++) {
      const int j = listed[m] & NEIGHMASK;
      const double r[3] = {x[j][0] - here[0], x[j][1] - here[1], x[j][2] - here[2]};
      b.pairs[count][0] = i, b.pairs[count][1] = j;
      for (int k = 0; k < 3; k++) b.r[count][k] = r[k];
      // Without a branch, which would often be mispredicted, and without a division.
      const double contact = a1 + radius[j], reach = contact * (contact + span) + end * a1 * radius[j];
      count += !CLOSE_ONLY || (r[0] * r[0] + r[1] * r[1] + r[2] * r[2]) * contact * contact < reach * reach;
      if (count == Batch::SIZE) add_batch(std::exchange(count, 0));
    }
  }
  add_batch(count);
}

void PairStyle::add_batch(int count)
{
  Batch &b = *batch;
  if (noise.size > 0) draw_for_batch(count);
  const bool each = tallies_each_pair();
  if (takes_prepared_pairs()) {
    add_prepared(count);
  } else {
    int bad;
    double stress[3][3] = {};
    const int status = twosphere_lubrication_add_list(
        &law, count, b.pairs, b.r, atom->nlocal + atom->nghost, atom->radius, rows(atom->v), rows(atom->omega), rows(atom->f),
        rows(atom->torque), vflag_global && !each ? stress : nullptr, &bad, noise.size, noise.size > 0 ? b.normals : nullptr,
        each ? b.force : nullptr);
    // This rank may hold tiny spheres alone. check_gaps() judges them all.
    if (status == TWOSPHERE_LUBRICATION_NEVER_ACTS) return;
    if (status) require(status, b.pairs[bad][0], b.pairs[bad][1]);
    const double parts[6] = {stress[0][0], stress[1][1], stress[2][2], stress[0][1], stress[0][2], stress[1][2]};
    for (int k = 0; k < 6 && vflag_global; k++) virial[k] -= parts[k];
  }
  if (each) tally_batch(count);
}

// Every rank must see a pair from the sphere with the lower ID.
void PairStyle::draw_for_batch(int count)
{
  Batch &b = *batch;
  const tagint *tag = atom->tag;
  for (int n = 0; n < count; n++) {
    const int i = b.pairs[n][0], j = b.pairs[n][1];
    const int turned = tag[j] < tag[i], flip = (i ^ j) & -turned;
    b.states[n] = noise.state(tag[i ^ flip], tag[j ^ flip]);
    b.pairs[n][0] = i ^ flip, b.pairs[n][1] = j ^ flip;
    for (double &x : b.r[n]) x *= 1 - 2 * turned;
  }
  noise.draw(count, b.states, b.normals);
}

// With link-time optimisation, this takes in the unit's code too.
[[gnu::flatten]] void PairStyle::add_prepared(int count)
{
  Batch &b = *batch;
  const Rows v = rows(atom->v), omega = rows(atom->omega), f = rows(atom->f), torque = rows(atom->torque);
  // Films do not wait for each other, so the processor overlaps them if they come together.
  for (int n = 0; n < count; n++) {
    for (const Rows array : {v, omega, f, torque}) __builtin_prefetch(array[b.pairs[n][1]]);
    set_film(b.pairs[n][0], b.pairs[n][1], b.r[n], b.films[n]);
  }
  for (int n = 0; n < count; n++) {
    const int i = b.pairs[n][0], j = b.pairs[n][1];
    double loads[3][3], kicks[3][3];
    require(twosphere_lubrication_film_forces(&b.films[n], v[i], omega[i], v[j], omega[j], loads), i, j);
    if (noise.size > 0) {
      require(twosphere_lubrication_film_noise(&b.films[n], b.normals[n], kicks), i, j);
      for (int row = 0; row < 3; row++)
        for (int k = 0; k < 3; k++) loads[row][k] += noise.size * kicks[row][k];
    }
    for (int k = 0; k < 3; k++) {
      f[i][k] += b.force[n][k] = loads[0][k], torque[i][k] += loads[1][k];
      f[j][k] -= loads[0][k], torque[j][k] += loads[2][k];
    }
  }
}

void PairStyle::tally_batch(int count)
{
  const Batch &b = *batch;
  const int own = force->newton_pair ? MAXSMALLINT : atom->nlocal;
  const auto shares = vflag_atom ? reinterpret_cast<double (*)[6]>(vatom[0]) : nullptr;
  double sum[6] = {};
  for (int n = 0; n < count; n++) {
    const int i = b.pairs[n][0], j = b.pairs[n][1];
    const double *r = b.r[n], *F = b.force[n];
    const auto part = [&](int p, int q) { return -(r[p] * F[q] + r[q] * F[p]) / 4; };
    const double half[6] = {part(0, 0), part(1, 1), part(2, 2), part(0, 1), part(0, 2), part(1, 2)};
    const double halves = (i < own) + (j < own);
    for (int k = 0; k < 6; k++) sum[k] += halves * half[k];
    for (const int sphere : {i, j})
      if (shares && sphere < own)
        for (int k = 0; k < 6; k++) shares[sphere][k] += half[k];
  }
  for (int k = 0; k < 6 && vflag_global; k++) virial[k] += sum[k];
  for (int n = 0; n < num_tally_compute && eflag_global; n++) report_batch(count, *list_tally_compute[n]);
}

// These computes take a factor and a distance, for a force along that distance. The symmetric
// product of r and F is the difference of two such squares.
void PairStyle::report_batch(int count, Compute &compute)
{
  const Batch &b = *batch;
  did_tally_flag = 1;
  const bool is_force = utils::strmatch(compute.style, "^force/tally");
  for (int n = 0; n < count && (is_force || utils::strmatch(compute.style, "^stress/tally")); n++) {
    const double *r = b.r[n], *F = b.force[n];
    const auto report = [&](double factor, double of_r, double of_F) {
      compute.pair_tally_callback(b.pairs[n][0], b.pairs[n][1], atom->nlocal, force->newton_pair, 0, 0, scale * factor,
                                  of_r * r[0] + of_F * F[0], of_r * r[1] + of_F * F[1], of_r * r[2] + of_F * F[2]);
    };
    const double ratio = std::hypot(F[0], F[1], F[2]) / std::hypot(r[0], r[1], r[2]);
    if (is_force) report(1, 0, 1);
    else if (ratio > 0) report(ratio / 4, 1, -1 / ratio), report(-ratio / 4, 1, 1 / ratio);
  }
}
