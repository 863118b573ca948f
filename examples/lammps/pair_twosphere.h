// pair_style twosphere. The manual is docs/lammps.md.
#pragma once

#include <memory>
#include <vector>

#include "pair.h"
#include "twosphere_lubrication.h"

namespace twosphere {

// Restart files hold this as it lies in memory, so a change needs a new `format`.
struct Settings {
  int format = 1, beyond = TWOSPHERE_LUBRICATION_ROTNE_PRAGER, reduced = 0, drag = 1, seed = 0, unused = 0;
  double viscosity = 0, min_gap = 0, cutoff = 0, temperature = 0, max_radius = 0;
};

class PairStyle : public LAMMPS_NS::Pair {
 public:
  // settings.cpp
  explicit PairStyle(LAMMPS_NS::LAMMPS *);
  ~PairStyle() override;
  void settings(int, char **) override;
  void coeff(int, char **) override;
  void write_restart(FILE *) override;
  void read_restart(FILE *) override;
  void write_restart_settings(FILE *) override;
  void read_restart_settings(FILE *) override;

  // setup.cpp
  void init_style() override;
  double init_one(int, int) override;
  void setup() override;

  // forces.cpp
  void compute(int, int) override;

  // stability.cpp
  int pack_reverse_comm(int, int, double *) override;
  void unpack_reverse_comm(int, int *, double *) override;

 private:
  struct Close {
    int i, j;
    double r[3];
    twosphere_lubrication_film film;
  };

  Settings given;
  double viscosity = 0;    // In units of force.
  // For each type: the radius that the neighbor lists allow for, and its one radius or else 0.
  std::vector<double> largest, common;
  std::vector<std::unique_ptr<twosphere_lubrication_pair>> prepared;
  std::vector<Close> close;
  std::vector<double> rates;
  double warned_step = 0;

  void allocate();
  double read_positive(const char *name, const char *text, bool or_zero = false) const;
  int read_choice(const char *name, const char *text, const std::vector<std::string> &choices) const;
  void survey_radii();
  void prepare_pairs();
  void check_radii() const;
  void require(int status, int i, int j) const;
  int find_close(int i);
  void set_film(Close &) const;
  bool has_drag(int i) const;
  double noise_size() const;
  void apply_film(const Close &, double noise);
  void add_films();
  void add_drag();
  void warn_if_unstable();

  double gap_unit(double a1, double a2) const { return given.reduced ? a1 * a2 / (a1 + a2) : 1; }
};

}    // namespace twosphere
