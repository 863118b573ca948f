// A fix that the pair style adds by itself. It mends what LAMMPS hands to that style before
// the forces are due: the rates of a deforming box, and the reach of the neighbor lists.
#pragma once

#include <array>

#include "fix.h"

namespace twosphere {

class UpkeepFix : public LAMMPS_NS::Fix {
 public:
  static constexpr const char *NAME = "TWOSPHERE_UPKEEP";

  using Fix::Fix;
  int setmask() override;
  void init() override { deform = nullptr; }
  void setup_pre_exchange() override;
  void final_integrate() override { before = box(); }
  void post_integrate() override;
  void final_integrate_respa(int, int) override { final_integrate(); }
  void post_integrate_respa(int, int) override { post_integrate(); }
  void post_run() override;

 private:
  // The six entries of the domain's h, then its lower corner. Their rates have this order too.
  using Box = std::array<double, 9>;

  LAMMPS_NS::Fix *deform = nullptr;
  Box before = {}, last_box = {}, last_rates = {};
  LAMMPS_NS::bigint followed = 0;

  Box box() const;
  double &rate(int entry) const;
  bool deforms(int entry) const;
  void correct_rates(const Box &from, const Box &to, double time);
  void follow_box(LAMMPS_NS::bigint step);
  bool follows_a_formula() const;
  Box box_at(LAMMPS_NS::bigint step);
  void start_flow();

  // neighbors.cpp
  void keep_bonded_pairs();
  void widen_collections();
};

}    // namespace twosphere
