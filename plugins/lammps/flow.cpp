// The ambient flow, and Stokes drag relative to it.
#include "atom.h"
#include "domain.h"
#include "fix_wall.h"
#include "neigh_list.h"
#include "noise.h"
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

// That of the box, plus that which is given or else that of the walls.
void PairStyle::find_flow()
{
  for (WallFix *wall : walls) wall->locate();
  flow = has_given_flow() || !given.drag ? Flow() : WallFix::couette_flow(walls, error);

  // The box's is h_rate inverse(h) (x - boxlo) + h_ratelo, and both matrices are upper triangular.
  const auto matrix = [](const double *h) {
    return std::array<std::array<double, 3>, 3>{{{h[0], h[5], h[4]}, {0, h[1], h[3]}, {0, 0, h[2]}}};
  };
  const auto rate = matrix(domain->h_rate), inverse = matrix(domain->h_inv);
  for (int a = 0; a < 3; a++) {
    flow.origin[a] += domain->h_ratelo[a] + given_flow[a][3].now(lmp);
    for (int b = 0; b < 3; b++) {
      const double of_box = rate[a][0] * inverse[0][b] + rate[a][1] * inverse[1][b] + rate[a][2] * inverse[2][b];
      flow.gradient[a][b] += of_box + given_flow[a][b].now(lmp);
      flow.origin[a] -= of_box * domain->boxlo[b];
    }
  }
}

void PairStyle::add_drag()
{
  const Flow ambient = flow;
  const auto &G = ambient.gradient;
  const double spin[3] = {(G[2][1] - G[1][2]) / 2, (G[0][2] - G[2][0]) / 2, (G[1][0] - G[0][1]) / 2};
  const double swelling = (G[0][0] + G[1][1] + G[2][2]) / 3, noise = noise_size();

  for (int n = 0; n < list->inum; n++) {
    const int i = list->ilist[n];
    if (!in_fluid(i)) continue;
    const double a = atom->radius[i], *x = atom->x[i];
    const double moving = 6 * PI * viscosity * a, turning = 8 * PI * viscosity * a * a * a;
    for (int k = 0; k < 3; k++) {
      const double carried = ambient.origin[k] + G[k][0] * x[0] + G[k][1] * x[1] + G[k][2] * x[2];
      atom->f[i][k] += moving * (carried - atom->v[i][k]);
      atom->torque[i][k] += turning * (spin[k] - atom->omega[i][k]);
    }
    if (noise > 0) {
      const auto kicks = normals(noise, atom->tag[i], 0);
      for (int k = 0; k < 3; k++) {
        atom->f[i][k] += std::sqrt(moving) * kicks[k];
        atom->torque[i][k] += std::sqrt(turning) * kicks[3 + k];
      }
    }
    if (vflag_either) {
      // Minus the stresslet (20/3) pi mu a^3 E, since a virial counts as pressure.
      const auto part = [&](int p, int q) { return -5 * turning / 6 * ((G[p][q] + G[q][p]) / 2 - swelling * (p == q)); };
      v_tally_tensor(i, i, atom->nlocal, 1, part(0, 0), part(1, 1), part(2, 2), part(0, 1), part(0, 2), part(1, 2));
    }
  }
}
