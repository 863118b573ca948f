// The ambient flow, and Stokes drag relative to it.
#include <algorithm>
#include <cmath>

#include "atom.h"
#include "domain.h"
#include "fix_upkeep.h"
#include "fix_wall.h"
#include "neigh_list.h"
#include "pair_twosphere.h"

using namespace LAMMPS_NS;
using twosphere::PairStyle;

bool PairStyle::has_given_flow() const
{
  for (const auto &row : given_flow)
    for (const Value &entry : row)
      if (entry.given()) return true;
  return false;
}

bool PairStyle::has_variables() const
{
  for (const auto &row : given_flow)
    for (const Value &entry : row)
      if (entry.varies()) return true;
  return std::any_of(walls.begin(), walls.end(), [](const WallFix *wall) { return wall->has_variables(); });
}

// A step does this before it clears the forces and the virial, so that variables see the last ones.
void PairStyle::read_variables()
{
  if (!compute_flag) return;
  for (WallFix *wall : walls) wall->locate();
  for (auto &row : given_flow)
    for (Value &entry : row) entry.read(lmp);
  variables_are_read = true;
}

// That of the box, plus that which is given or else that of the walls.
void PairStyle::find_flow()
{
  if (update->setupflag || !variables_are_read) {
    // The virial has been cleared by now, so that of the last run stands in for it.
    auto *upkeep = static_cast<UpkeepFix *>(modify->get_fix_by_id(UpkeepFix::NAME));
    if (upkeep && has_variables()) upkeep->prepare_tallies(eflag_atom, vflag_atom);
    if (upkeep) upkeep->swap_last_virial();
    read_variables();
    if (upkeep) upkeep->swap_last_virial();
  }
  variables_are_read = false;
  flow = has_given_flow() || !given.drag ? Flow() : WallFix::couette_flow(walls, error);

  // The box's is h_rate inverse(h) (x - boxlo) + h_ratelo, and both matrices are upper triangular.
  const auto matrix = [](const double *h) {
    return std::array<std::array<double, 3>, 3>{{{h[0], h[5], h[4]}, {0, h[1], h[3]}, {0, 0, h[2]}}};
  };
  const auto rate = matrix(domain->h_rate), inverse = matrix(domain->h_inv);
  for (int a = 0; a < 3; a++) {
    flow.origin[a] += domain->h_ratelo[a] + given_flow[a][3].last();
    for (int b = 0; b < 3; b++) {
      const double of_box = rate[a][0] * inverse[0][b] + rate[a][1] * inverse[1][b] + rate[a][2] * inverse[2][b];
      flow.gradient[a][b] += of_box + given_flow[a][b].last();
      flow.origin[a] -= of_box * domain->boxlo[b];
    }
  }
}

void PairStyle::add_drag()
{
  Batch &b = *batch;
  for (int first = 0; first < list->inum; first += Batch::SIZE) {
    const int *listed = list->ilist + first, count = std::min(Batch::SIZE, list->inum - first);
    if (noise.size > 0) {
      for (int n = 0; n < count; n++) b.states[n] = noise.state(atom->tag[listed[n]], 0);
      noise.draw(count, b.states, b.normals);
    }
    add_drag(count, listed);
  }
}

void PairStyle::add_drag(int count, const int *listed)
{
  const Flow ambient = flow;
  const auto &G = ambient.gradient;
  const double spin[3] = {(G[2][1] - G[1][2]) / 2, (G[0][2] - G[2][0]) / 2, (G[1][0] - G[0][1]) / 2};
  const double swelling = (G[0][0] + G[1][1] + G[2][2]) / 3, stokes = 6 * PI * viscosity, kick = noise.size;
  // The stresslet (20/3) pi mu a^3 E, over the resistance to turning.
  const auto strain = [&](int p, int q) { return 5 * ((G[p][q] + G[q][p]) / 2 - swelling * (p == q)) / 6; };
  const double stresslet[6] = {strain(0, 0), strain(1, 1), strain(2, 2), strain(0, 1), strain(0, 2), strain(1, 2)};
  const Rows x = rows(atom->x), v = rows(atom->v), omega = rows(atom->omega), f = rows(atom->f), torque = rows(atom->torque);
  double all_turning = 0;

  for (int n = 0; n < count; n++) {
    const int i = listed[n];
    if (!in_fluid(i)) continue;
    const double a = atom->radius[i], moving = stokes * a, turning = 4. / 3 * moving * a * a;
    double F[3], T[3];
    for (int k = 0; k < 3; k++) {
      F[k] = moving * (ambient.origin[k] + G[k][0] * x[i][0] + G[k][1] * x[i][1] + G[k][2] * x[i][2] - v[i][k]);
      T[k] = turning * (spin[k] - omega[i][k]);
    }
    if (kick > 0) {
      const double push = kick * std::sqrt(moving), twist = push * a * std::sqrt(4. / 3), *normals = batch->normals[n];
      for (int k = 0; k < 3; k++) F[k] += push * normals[k], T[k] += twist * normals[3 + k];
    }
    for (int k = 0; k < 3; k++) f[i][k] += F[k], torque[i][k] += T[k];
    all_turning += turning;
    // A virial counts as pressure.
    for (int k = 0; k < 6 && vflag_atom; k++) vatom[i][k] -= turning * stresslet[k];
    for (int p = 0; p < 3 && !walls.empty(); p++) {
      const int q = (p + 1) % 3, about = (p + 2) % 3;
      drag_sums.force[p] += F[p];
      drag_sums.moment[p][q] += T[about] / 2, drag_sums.moment[q][p] -= T[about] / 2;
      for (int k = 0; k < 3; k++) drag_sums.moment[p][k] += x[i][p] * F[k] + turning * strain(p, k);
    }
  }
  for (int k = 0; k < 6 && vflag_global; k++) virial[k] -= all_turning * stresslet[k];
}
