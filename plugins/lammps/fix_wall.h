// fix wall/twosphere. The manual is docs/lammps.md.
#pragma once

#include <array>
#include <vector>

#include "fix.h"
#include "pair_twosphere.h"

namespace twosphere {

class WallFix : public LAMMPS_NS::Fix {
 public:
  // wall_settings.cpp
  WallFix(LAMMPS_NS::LAMMPS *, int, char **);
  int setmask() override { return LAMMPS_NS::FixConst::POST_FORCE; }
  void init() override;
  void locate();
  // The one axis on which walls move, or else -1.
  static int moving_axis(const std::vector<WallFix *> &, LAMMPS_NS::Error *);
  static Flow couette_flow(const std::vector<WallFix *> &, LAMMPS_NS::Error *);

  // wall_forces.cpp
  void setup(int vflag) override { post_force(vflag); }
  void post_force(int) override;
  double compute_vector(int wall) override { return compute_array(wall, walls[wall].axis); }
  double compute_array(int wall, int component) override;
  // Gives the fastest of the rates that it adds.
  double add_rates(double *rates) const;

 private:
  struct Wall {
    std::string face;
    int axis, inwards;    // The fluid lies towards +1 or -1 on that axis.
    Value given_position;
    std::array<Value, 3> given_velocity;
    double travelled = 0, position = 0, velocity[3] = {}, force[3] = {};
  };

  std::vector<Wall> walls;
  PairStyle *pair = nullptr;
  LAMMPS_NS::bigint located = -1;
  bool summed = false;

  Wall &wall_named(const std::string &face);
  bool find_film(const Wall &, int i, double r[3], twosphere_lubrication_film &) const;
  void require(int status, const Wall &, int i) const;
  void add_shear_load(const Wall &, int i, double loads[3][3]) const;
};

}    // namespace twosphere
