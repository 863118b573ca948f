// A dump holds neither the spins nor the rate of the box, so a rerun takes its flow from `flow`.
#include <algorithm>
#include <utility>

#include "atom.h"
#include "comm.h"
#include "domain.h"
#include "pair_twosphere.h"

using namespace LAMMPS_NS;
using twosphere::PairStyle;

static constexpr const char *RECIPE =
    "give the pair style the run's flow, as in flow xy RATE, which a rerun takes across periodic boundaries too";

void PairStyle::check_rerun()
{
  if (domain->deform_flag)
    error->all(FLERR, "Pair twosphere: a rerun starts fix deform anew at each frame, which would strain a strained box "
               "again: unfix it, and {}", RECIPE);
  const std::vector<double> box(domain->h, domain->h + 6);
  if (first_box.empty()) {
    first_box = box;
    check_computes();
    if (comm->me == 0)
      error->warning(FLERR, "Pair twosphere: rerun cannot read omega, so the films get the spins that the atoms had before it. "
                     "Dump the stress during the run, or read restart files one by one");
  }
  if (box != first_box && !has_given_flow() && !std::exchange(warned_of_box, true) && comm->me == 0)
    error->warning(FLERR, "Pair twosphere: the box changes between the frames of this rerun, but the fluid is at rest: {}", RECIPE);
}

// Each periodic image gets the velocity of the flow at its place, as fix deform gave it in the run.
void PairStyle::shift_images()
{
  const ImageSums images = image_sums(*atom, world, [](int) { return true; });
  bool is_moving = false;
  for (int b = 0; b < 3; b++) {
    // Through a tilt, an edge may reach along the axes before its own.
    const double *h = domain->h, edges[3][3] = {{h[0], 0, 0}, {h[5], h[1], 0}, {h[4], h[3], h[2]}}, *edge = edges[b];
    const auto moves = [&](const double *row) { return row[0] * edge[0] + row[1] * edge[1] + row[2] * edge[2] != 0; };
    if (!domain->periodicity[b] || std::none_of(flow.gradient, flow.gradient + 3, moves)) continue;
    is_moving = true;
    if (images[b] != first_images[b])
      error->all(FLERR, "Pair twosphere: at step {}, rerun has put atoms back into the box across the moving boundary in {}, "
                 "without changing their velocities. Write the dump with dump_modify ID pbc yes format float %.15g, and "
                 "do not read image flags", update->ntimestep, "xyz"[b]);
  }
  if (is_moving) comm->forward_comm(this);
}

int PairStyle::pack_forward_comm(int count, int *listed, double *buffer, int crosses, int *pbc)
{
  const double *h = domain->h;
  const double shift[3] = {pbc[0] * h[0] + pbc[5] * h[5] + pbc[4] * h[4], pbc[1] * h[1] + pbc[3] * h[3], pbc[2] * h[2]};
  for (int k = 0; k < 3; k++) {
    const double *row = flow.gradient[k], gain = crosses ? row[0] * shift[0] + row[1] * shift[1] + row[2] * shift[2] : 0;
    for (int n = 0; n < count; n++) buffer[3 * n + k] = atom->v[listed[n]][k] + gain;
  }
  return 3 * count;
}

void PairStyle::unpack_forward_comm(int count, int first, double *buffer)
{
  if (count) std::copy_n(buffer, 3 * count, atom->v[first]);
}
