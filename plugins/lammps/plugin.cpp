// Registers the styles when LAMMPS loads this library.
#include "fix_upkeep.h"
#include "fix_wall.h"
#include "lammps.h"
#include "pair_twosphere.h"

#if __has_include("version.h")
#include "version.h"
#endif

#if __has_include("lammpsplugin.h")
#include "lammpsplugin.h"
#else
// LAMMPS from PyPI lacks that header. This is the layout that its manual gives.
using lammpsplugin_factory1 = void *(void *);
using lammpsplugin_factory2 = void *(void *, int, char **);
struct lammpsplugin_t {
  const char *version, *style, *name, *info, *author;
  union {
    lammpsplugin_factory1 *v1;
    lammpsplugin_factory2 *v2;
  } creator;
  void *handle;
};
using lammpsplugin_regfunc = void (*)(lammpsplugin_t *, void *);
#endif

static void *new_pair_style(void *lammps)
{
  LAMMPS_NS::Pair *style = new twosphere::PairStyle(static_cast<LAMMPS_NS::LAMMPS *>(lammps));
  return style;
}

template <class Style> static void *new_fix(void *lammps, int count, char **words)
{
  LAMMPS_NS::Fix *fix = new Style(static_cast<LAMMPS_NS::LAMMPS *>(lammps), count, words);
  return fix;
}

extern "C" void lammpsplugin_init(void *lammps, void *handle, void *registrar)
{
  lammpsplugin_t plugin{};
#ifdef LAMMPS_VERSION
  plugin.version = LAMMPS_VERSION;
#else
  plugin.version = static_cast<LAMMPS_NS::LAMMPS *>(lammps)->version;
#endif
  plugin.author = "The twosphere developers";
  plugin.handle = handle;
  const auto add = [&](const char *style, const char *name, const char *info) {
    plugin.style = style, plugin.name = name, plugin.info = info;
    reinterpret_cast<lammpsplugin_regfunc>(registrar)(&plugin, lammps);
  };
  plugin.creator.v1 = new_pair_style;
  add("pair", "twosphere", "Lubrication, drag and Brownian forces, twosphere " TWOSPHERE_LUBRICATION_VERSION);
  plugin.creator.v2 = new_fix<twosphere::WallFix>;
  add("fix", "wall/twosphere", "Plane walls for pair_style twosphere");
  plugin.creator.v2 = new_fix<twosphere::UpkeepFix>;
  add("fix", twosphere::UpkeepFix::NAME, "Used internally by pair_style twosphere");
}
