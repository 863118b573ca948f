// pair_style twosphere. The manual is docs/lammps.md.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "error.h"
#include "images.h"
#include "modify.h"
#include "noise.h"
#include "pair.h"
#include "twosphere_lubrication.h"
#include "update.h"
#include "value.h"

namespace twosphere {

// Restart files hold this as it lies in memory, so a change needs a new `format`.
struct Settings {
  int format = 2, beyond = TWOSPHERE_LUBRICATION_ROTNE_PRAGER, reduced = 0, drag = 1, seed = 0, unused = 0;
  double viscosity = 0, min_gap = 0, cutoff = 0, temperature = 0, max_radius = 0;

  // In reduced radii: where a film ends, whatever the cut-off.
  double widest() const { return beyond == TWOSPHERE_LUBRICATION_GRID ? TWOSPHERE_LUBRICATION_WIDEST_GAP_ON_GRID : TWOSPHERE_LUBRICATION_WIDEST_GAP; }
};

// The noise follows the step. Whenever that is set back, a new round begins.
struct NoiseClock {
  std::int64_t round = 0, last_step = 0;
};

// u(x) = origin + gradient x
struct Flow {
  double origin[3] = {}, gradient[3][3] = {};
};

// An atom array is one block, so its pointers to the rows need not be read.
using Rows = double (*)[3];
inline Rows rows(double **array) { return reinterpret_cast<Rows>(array[0]); }

// The value of update->whichflag during a minimize.
constexpr int MINIMIZING = 2;

class WallFix;

class PairStyle : public LAMMPS_NS::Pair {
 public:
  // settings.cpp
  explicit PairStyle(LAMMPS_NS::LAMMPS *);
  ~PairStyle() override;
  void settings(int, char **) override;
  void coeff(int, char **) override;
  void *extract(const char *, int &) override;
  void reinit() override {}    // What fix adapt may change is read at every step.

  // restart.cpp
  void write_restart(FILE *) override;
  void read_restart(FILE *) override;
  void write_restart_settings(FILE *) override;
  void read_restart_settings(FILE *) override;

  // setup.cpp
  void init_style() override;
  double init_one(int, int) override;
  double reach(double a1, double a2) const { return a1 + a2 + given.cutoff * gap_unit(a1, a2); }

  // checks.cpp
  void setup() override;
  // A rerun sets up each of its frames, but never the pair style. A run with `pre no` sets up neither.
  bool in_rerun() const { return !was_set_up && update->setupflag; }

  // flow.cpp
  void read_variables();
  bool has_variables() const;

  // rerun.cpp
  int pack_forward_comm(int, int *, double *, int, int *) override;
  void unpack_forward_comm(int, int, double *) override;

  // forces.cpp
  void compute(int, int) override;
  double single(int, int, int, int, double, double, double, double &) override;

  // stability.cpp
  int pack_reverse_comm(int, int, double *) override;
  void unpack_reverse_comm(int, int *, double *) override;

 private:
  friend class WallFix;

  struct Batch {
    static constexpr int SIZE = 512;
    int pairs[SIZE][2];
    std::uint64_t states[SIZE];
    double r[SIZE][3], normals[SIZE][6], force[SIZE][3];
    twosphere_lubrication_film films[SIZE];
  };

  // Over this rank's spheres: the drag, and the moments x_a f_b of its force density.
  struct DragSums {
    double force[3] = {}, moment[3][3] = {};
  };

  Settings given;
  // For each component of the velocity: its derivatives by x, y and z, and its value at the origin.
  std::array<std::array<Value, 4>, 3> given_flow;
  NoiseClock clock;
  std::vector<WallFix *> walls;

  // Of this step. The viscosity is in units of force, and hybrid/scaled multiplies it by `scale`.
  double viscosity = 0, scale = 1;
  Flow flow;
  Noise noise;
  DragSums drag_sums;
  twosphere_lubrication_law law;
  bool probing_scale = false, was_set_up = false, variables_are_read = false;

  // Of a rerun: its first box, the image flags before it, and whether it has been warned that the box moves.
  std::vector<double> first_box;
  ImageSums first_images = {};
  bool warned_of_box = false;

  // For each type: the radius that the neighbor lists allow for, and its one radius or else 0.
  std::vector<double> largest, common;
  std::vector<std::unique_ptr<twosphere_lubrication_pair>> prepared;    // For a viscosity of 1.
  std::unique_ptr<Batch> batch = std::make_unique<Batch>();
  std::vector<double> rates, ghost_loads[2];
  // The groups that an integrator moves by forces, and those that are frozen.
  int moved_bits = 0, frozen_bits = 0;
  double warned_unstable = 0, warned_biased = 0, extras[9] = {};

  // settings.cpp
  void allocate();
  double read_positive(const char *name, const char *text, bool or_zero = false) const;
  int read_choice(const char *name, const char *text, const std::vector<std::string> &choices) const;

  // setup.cpp
  void survey_radii();
  void prepare_pairs();
  bool takes_part(int type) const;
  bool in_fluid(int i) const;
  double hybrid_scale();
  void begin_step();

  // checks.cpp
  bool acts_on_group(int group_bit, bool inside = true) const;
  void check_integrators() const;
  void check_flow() const;
  void check_gaps() const;
  void check_radii() const;
  void check_computes() const;

  // rerun.cpp
  void check_rerun();
  void shift_images();

  // flow.cpp
  bool has_given_flow() const;
  void find_flow();
  void add_drag();
  void add_drag(int count, const int *listed);

  // forces.cpp
  void require(int status, int i, int j) const;
  void set_film(int i, int j, const double r[3], twosphere_lubrication_film &) const;

  // films.cpp
  bool takes_prepared_pairs() const;
  bool tallies_each_pair() const;
  void add_films();
  template <bool CLOSE_ONLY> void fill_batches();
  void add_batch(int count);
  void draw_for_batch(int count);
  void add_prepared(int count);
  void tally_batch(int count);
  void report_batch(int count, LAMMPS_NS::Compute &);

  // stability.cpp
  void find_moving_groups();
  double inertia(int i) const;
  void check_time_step();

  double gap_unit(double a1, double a2) const { return given.reduced ? a1 * a2 / (a1 + a2) : 1; }
};

}    // namespace twosphere
