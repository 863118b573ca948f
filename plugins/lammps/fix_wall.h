// fix wall/twosphere. The manual is docs/lammps.md.
#pragma once

#include <array>
#include <optional>
#include <utility>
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

  // wall_motion.cpp
  void locate();
  bool has_variables() const;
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
  LAMMPS_NS::bigint located = 0;
  // With `force all`, a wall's force includes what the fluid carries to it from the drag.
  bool reports_all = false, summed = false, warned_of_rerun = false;

  // A shear's load on a held sphere, less Stokes drag, for a rate of 1. add_sphere() defines the moment.
  struct Excess {
    double force = 0, torque = 0, moment = 0;
  };

  Wall &wall_named(const std::string &face);
  std::optional<double> speed_of_formula(const Wall &);
  double travel_between_frames(const Wall &);
  bool is_known_between_steps(const Wall &, const Value &);
  bool find_film(const Wall &, int i, double r[3], twosphere_lubrication_film &) const;
  void require(int status, const Wall &, int i) const;
  Excess find_excess(const Wall &, int i, double height, const twosphere_lubrication_film *for_moment) const;
  void add_sphere(Wall &, int i, std::int64_t key);
  void add_carried();
};

}    // namespace twosphere
