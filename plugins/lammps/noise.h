// Normal deviates that depend on a few integers alone, so that every rank draws the same.
#pragma once

#include <cstdint>

namespace twosphere {

constexpr double PI = 3.141592653589793;

// The noise of one step. Two keys name each draw of six.
class Noise {
 public:
  // sqrt(2 kT/dt), or 0 without a temperature.
  double size = 0;

  Noise() = default;
  Noise(double size, std::int64_t seed, std::int64_t step, bool planar);
  std::uint64_t state(std::int64_t first, std::int64_t second) const { return mixed(mixed(start, first), second); }
  // Standard normals: three for a force, and three for a torque. In a plane, half of them are 0.
  void draw(int count, const std::uint64_t *states, double (*normals)[6]) const;

 private:
  std::uint64_t start = 0;
  bool planar = false;

  // One step of the generator SplitMix64 (Steele, Lea & Flood 2014).
  static std::uint64_t mixed(std::uint64_t word, std::int64_t key = 0)
  {
    word = (word ^ static_cast<std::uint64_t>(key)) + 0x9e3779b97f4a7c15;
    word = (word ^ word >> 30) * 0xbf58476d1ce4e5b9;
    word = (word ^ word >> 27) * 0x94d049bb133111eb;
    return word ^ word >> 31;
  }
};

}    // namespace twosphere
