// A pair style around nothing but an extract's header, with Stokes drag in a shear along x.
// pair_style film viscosity min_gap rate, where min_gap is in reduced radii
#include "atom.h"
#include "error.h"
#include "force.h"
#include "lammps.h"
#include "memory.h"
#include "neigh_list.h"
#include "neighbor.h"
#include "pair.h"

#include <algorithm>
#include <cstdlib>

#include "film.h"

using namespace LAMMPS_NS;

class PairFilm : public Pair {
  double viscosity, min_gap, rate, largest = 0;

public:
  explicit PairFilm(LAMMPS *lammps) : Pair(lammps) { single_enable = restartinfo = 0; }

  void settings(int, char **words) override
  {
    viscosity = atof(words[0]), min_gap = atof(words[1]), rate = atof(words[2]);
  }

  void coeff(int, char **) override
  {
    const int types = atom->ntypes + 1;
    memory->create(setflag, types, types, "film:setflag");
    memory->create(cutsq, types, types, "film:cutsq");
    std::fill_n(setflag[0], types * types, allocated = 1);
  }

  void init_style() override
  {
    largest = *std::max_element(atom->radius, atom->radius + atom->nlocal);
    neighbor->add_request(this);
  }

  // Two radii, and the cut-off of 3 reduced radii.
  double init_one(int, int) override { return 3.5 * largest; }

  void compute(int energies, int virials) override
  {
    ev_init(energies, virials);
    double **x = atom->x, **u = atom->v, **w = atom->omega, **f = atom->f, **torque = atom->torque, *a = atom->radius;
    for (int n = 0; n < list->inum; n++) {
      const int i = list->ilist[n];
      for (int m = 0; m < list->numneigh[i]; m++) {
        const int j = list->firstneigh[i][m] & NEIGHMASK;
        const double r[3] = {x[j][0] - x[i][0], x[j][1] - x[i][1], x[j][2] - x[i][2]};
        double out[3][3];
        twosphere_forces(r, a[i], a[j], viscosity, min_gap * a[i] * a[j] / (a[i] + a[j]), u[i], w[i], u[j], w[j], out);
        for (int k = 0; k < 3; k++) {
          f[i][k] += out[0][k], torque[i][k] += out[1][k];
          f[j][k] -= out[0][k], torque[j][k] += out[2][k];
        }
        if (evflag) tally(r, out[0]);
      }
      const double flow[3] = {rate * x[i][1], 0, 0}, spin[3] = {0, 0, -rate / 2}, drag = M_PI * viscosity * a[i];
      for (int k = 0; k < 3; k++) {
        f[i][k] += 6 * drag * (flow[k] - u[i][k]);
        torque[i][k] += 8 * drag * a[i] * a[i] * (spin[k] - w[i][k]);
      }
    }
  }

private:
  // The virial is minus the symmetric part of r F1. The drag has no share in it.
  void tally(const double r[3], const double force[3])
  {
    const int rows[6] = {0, 1, 2, 0, 0, 1}, columns[6] = {0, 1, 2, 1, 2, 2};
    for (int k = 0; k < 6; k++) virial[k] -= (r[rows[k]] * force[columns[k]] + r[columns[k]] * force[rows[k]]) / 2;
  }
};

// LAMMPS from PyPI lacks lammpsplugin.h. This is the layout that its manual gives.
struct Plugin {
  const char *version, *style, *name, *info, *author;
  void *(*create)(void *);
  void *handle;
};

extern "C" void lammpsplugin_init(void *lammps, void *handle, void *registrar)
{
  const auto create = [](void *owner) -> void * {
    Pair *style = new PairFilm(static_cast<LAMMPS *>(owner));
    style->no_virial_fdotr_compute = 1;
    return style;
  };
  Plugin plugin{static_cast<LAMMPS *>(lammps)->version, "pair", "film", "A test", "The twosphere developers", create, handle};
  reinterpret_cast<void (*)(Plugin *, void *)>(registrar)(&plugin, lammps);
}
