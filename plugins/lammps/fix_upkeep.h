// A fix that the pair style adds by itself. It mends what LAMMPS hands to that style before
// the forces are due: the rates of a deforming box, the reach of the neighbor lists, and the
// values of variables. It also completes the stress of rigid bodies.
#pragma once

#include <array>
#include <vector>

#include "fix.h"

namespace twosphere {

class PairStyle;

class UpkeepFix : public LAMMPS_NS::Fix {
 public:
  static constexpr const char *NAME = "TWOSPHERE_UPKEEP";

  using Fix::Fix;
  int setmask() override;
  void init() override;
  void setup(int) override { tally_torques(); }
  void setup_pre_exchange() override;
  void final_integrate() override;
  void post_integrate() override;
  void final_integrate_respa(int, int) override { final_integrate(); }
  void post_integrate_respa(int, int) override { post_integrate(); }
  void post_run() override;
  void swap_last_virial();
  // rigid.cpp
  void find_bodies();

 private:
  // The six entries of the domain's h, then its lower corner. Their rates have this order too.
  using Box = std::array<double, 9>;

  LAMMPS_NS::Fix *deform = nullptr;
  Box before = {}, last_box = {}, last_rates = {};
  LAMMPS_NS::bigint followed = 0, variables_step = 0;
  std::vector<PairStyle *> styles;
  std::vector<LAMMPS_NS::Fix *> bodies;
  double last_virial[6] = {};

  // What fix deform was set up with, if it moves the box by steps and not by time.
  bool counts_steps = false;
  double planned_dt = 0;
  LAMMPS_NS::bigint planned_begin = 0, planned_end = 0;

  Box box() const;
  double &rate(int entry) const;
  bool deforms(int entry) const;
  void correct_rates(const Box &from, const Box &to, double time);
  void follow_box(LAMMPS_NS::bigint step);
  std::array<int, 6> deform_styles() const;
  bool follows_a_formula() const;
  void check_schedule();
  Box box_at(LAMMPS_NS::bigint step);
  void start_flow();

  // rigid.cpp
  void tally_torques();
  void check_bodies() const;

  // neighbors.cpp
  void keep_bonded_pairs();
  void widen_collections();
};

}    // namespace twosphere
