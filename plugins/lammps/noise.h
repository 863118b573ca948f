// Normal deviates that depend on a few integers alone, so that every rank draws the same.
#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <initializer_list>

namespace twosphere {

constexpr double PI = 3.141592653589793;

// One step of the generator SplitMix64 (Steele, Lea & Flood 2014).
inline std::uint64_t scrambled(std::uint64_t word)
{
  word += 0x9e3779b97f4a7c15;
  word = (word ^ word >> 30) * 0xbf58476d1ce4e5b9;
  word = (word ^ word >> 27) * 0x94d049bb133111eb;
  return word ^ word >> 31;
}

// By the method of Box and Muller, with the standard deviation `size`.
inline std::array<double, 6> six_normals(double size, std::initializer_list<std::int64_t> keys)
{
  std::uint64_t state = 0;
  for (const std::int64_t key : keys) state = scrambled(state ^ static_cast<std::uint64_t>(key));
  std::array<double, 6> normals;
  for (int n = 0; n < 6; n += 2) {
    state = scrambled(state);
    const double radius = size * std::sqrt(-2 * std::log(((state >> 32) + 0.5) * 0x1p-32));
    const double angle = 2 * PI * (state & 0xffffffff) * 0x1p-32;
    normals[n] = radius * std::cos(angle);
    normals[n + 1] = radius * std::sin(angle);
  }
  return normals;
}

}    // namespace twosphere
