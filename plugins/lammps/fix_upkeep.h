// A fix that the pair style adds by itself. It mends what LAMMPS hands to that style before
// the forces are due: the rates of a deforming box, the reach of the neighbor lists, and the
// values of variables. It also completes the stress of rigid bodies.
#pragma once

#include <array>
#include <vector>

#include "fix.h"
#include "images.h"

namespace twosphere {

class PairStyle;

class UpkeepFix : public LAMMPS_NS::Fix {
 public:
  static constexpr const char *NAME = "TWOSPHERE_UPKEEP";

  using Fix::Fix;
  int setmask() override;
  void init() override;
  void setup(int) override;
  void initial_integrate(int) override { keep_tallies(false); }
  void initial_integrate_respa(int vflag, int, int) override { initial_integrate(vflag); }
  void setup_pre_exchange() override;
  void final_integrate() override;
  void post_integrate() override;
  void final_integrate_respa(int, int) override { final_integrate(); }
  void post_integrate_respa(int, int) override { post_integrate(); }
  void post_run() override;
  // tallies.cpp
  void swap_last_virial();
  void prepare_tallies(bool of_energy, bool of_stress);
  // rigid.cpp
  void find_bodies();

 private:
  // The six entries of the domain's h, then its lower corner. Their rates have this order too.
  using Box = std::array<double, 9>;

  LAMMPS_NS::Fix *deform = nullptr;
  Box before = {}, last_box = {}, last_rates = {};
  LAMMPS_NS::bigint followed = 0, variables_step = 0, tallies_step = 0;
  std::vector<PairStyle *> styles;
  std::vector<LAMMPS_NS::Fix *> bodies;
  double last_virial[6] = {};

  // What a fix had tallied when the last step ended.
  struct Tally {
    LAMMPS_NS::Fix *fix;
    bool comes_before;
    std::array<double, 6> virial = {};
    std::vector<double> each = {}, centroid = {};
  };
  std::vector<Tally> tallies;
  // For each axis: whether its boundary moved at the last check of the bodies, and their images then.
  std::array<bool, 3> was_moving = {};
  ImageSums body_images = {};
  Box box_of_bodies = {};

  // What fix deform was set up with, if it moves the box by steps and not by time.
  bool counts_steps = false, is_set_up = false, warned_of_jump = false;
  double planned_dt = 0;
  LAMMPS_NS::bigint planned_begin = 0, planned_end = 0;

  Box box() const;
  double &rate(int entry) const;
  bool deforms(int entry) const;
  void correct_rates(const Box &from, const Box &to, double time);
  void follow_box(LAMMPS_NS::bigint step);
  std::array<int, 6> deform_styles() const;
  bool follows_a_formula() const;
  void find_deform();
  void resume();
  void check_schedule();
  Box box_at(LAMMPS_NS::bigint step);
  void start_flow();

  // tallies.cpp
  void find_tallies();
  void keep_tallies(bool of_fixes_before);
  void swap_tallies();

  // rigid.cpp
  void tally_torques();
  ImageSums images_of_bodies() const;
  bool straddles(LAMMPS_NS::Fix &rigid, int axis) const;
  void check_flip();
  void check_bodies();

  // neighbors.cpp
  void keep_bonded_pairs();
  void widen_collections();
};

}    // namespace twosphere
