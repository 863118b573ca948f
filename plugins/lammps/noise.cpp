// The method of Box and Muller. The logarithm and the sine are series, good to 1e-10, because
// the standard library's would keep the loop from running on vector instructions.
#include "noise.h"

#include <algorithm>
#include <cmath>
#include <cstring>

using twosphere::Noise;

static constexpr int DRAWS_A_BLOCK = 32, WORDS = 3 * DRAWS_A_BLOCK;

static double with_bits(std::uint64_t bits)
{
  double value;
  std::memcpy(&value, &bits, sizeof value);
  return value;
}

// Of a whole number below 2^52. Not every processor has a vector instruction for the cast.
static double as_double(std::uint64_t whole)
{
  return with_bits(whole | 0x4330000000000000) - 0x1p52;
}

// -2 ln(x) for 0 < x < 1, with x = 2^-halvings m and m within a factor of sqrt 2 of 1.
static double squared_radius(double x)
{
  constexpr std::uint64_t ROOT_OF_HALF = 0x3fe6a09e667f3bcd, FRACTION = (std::uint64_t{1} << 52) - 1;
  std::uint64_t bits;
  std::memcpy(&bits, &x, sizeof bits);
  const std::uint64_t halvings = (ROOT_OF_HALF + FRACTION - bits) >> 52;
  const double m = with_bits(bits + (halvings << 52)), z = (m - 1) / (m + 1), s = z * z;
  const double artanh = z * (1 + s * (1. / 3 + s * (1. / 5 + s * (1. / 7 + s * (1. / 9 + s * (1. / 11))))));
  return 2 * std::log(2.) * as_double(halvings) - 4 * artanh;
}

static void transform(int count, const std::uint64_t *words, double *normals)
{
  for (int n = 0; n < count; n++) {
    const double radius = std::sqrt(squared_radius((as_double(words[n] >> 32) + 0.5) * 0x1p-32));
    // A quarter of the angle less pi, which is then doubled twice.
    const double x = (as_double(words[n] & 0xffffffff) * 0x1p-32 - 0.5) * (twosphere::PI / 2), s = x * x;
    const double sine = x * (1 + s * (-1. / 6 + s * (1. / 120 + s * (-1. / 5040 + s * (1. / 362880 + s * (-1. / 39916800))))));
    const double cosine = 1 + s * (-.5 + s * (1. / 24 + s * (-1. / 720 + s * (1. / 40320 + s * (-1. / 3628800 + s * (1. / 479001600))))));
    const double half_sine = 2 * sine * cosine, half_cosine = 1 - 2 * sine * sine;
    normals[2 * n] = radius * (2 * half_sine * half_sine - 1);
    normals[2 * n + 1] = radius * (-2 * half_sine * half_cosine);
  }
}

Noise::Noise(double size, std::int64_t seed, std::int64_t step, bool planar) :
    size(size), start(mixed(mixed(0, seed), step)), planar(planar)
{
}

void Noise::draw(int count, const std::uint64_t *states, double (*normals)[6]) const
{
  for (int first = 0; first < count; first += DRAWS_A_BLOCK) {
    const int used = std::min(DRAWS_A_BLOCK, count - first);
    std::uint64_t words[WORDS];
    for (int n = 0; n < used; n++) words[3 * n] = mixed(states[first + n]);
    for (int k = 1; k < 3; k++)
      for (int n = 0; n < used; n++) words[3 * n + k] = mixed(words[3 * n + k - 1]);
    transform(3 * used, words, normals[first]);
  }
  for (int n = 0; planar && n < count; n++) std::fill_n(normals[n] + 2, 3, 0);
}
