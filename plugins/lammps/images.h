// Whether any of some atoms has crossed a periodic boundary, wherever the ranks hold them.
#pragma once

#include <mpi.h>

#include <array>
#include <cstdint>

#include "atom.h"

namespace twosphere {

// For each axis, a checksum of the image flags. Atoms that never crossed add nothing.
using ImageSums = std::array<std::uint64_t, 3>;

inline int image_of(const LAMMPS_NS::Atom &atoms, int i, int axis)
{
  return static_cast<int>(atoms.image[i] >> axis * IMGBITS & IMGMASK) - IMGMAX;
}

template <class Test> ImageSums image_sums(const LAMMPS_NS::Atom &atoms, MPI_Comm world, Test counts)
{
  ImageSums sums = {};
  for (int i = 0; i < atoms.nlocal; i++) {
    const std::uint64_t mixed = (atoms.tag_enable ? atoms.tag[i] : 1) * 0x9e3779b97f4a7c15;
    for (int k = 0; k < 3 && counts(i); k++) sums[k] += image_of(atoms, i, k) * (mixed ^ mixed >> 32);
  }
  MPI_Allreduce(MPI_IN_PLACE, sums.data(), 3, MPI_UINT64_T, MPI_SUM, world);
  return sums;
}

}    // namespace twosphere
