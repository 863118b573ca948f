// Registers the pair style when LAMMPS loads this library.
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
struct lammpsplugin_t {
  const char *version, *style, *name, *info, *author;
  struct {
    lammpsplugin_factory1 *v1;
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

extern "C" void lammpsplugin_init(void *lammps, void *handle, void *registrar)
{
  lammpsplugin_t plugin{};
#ifdef LAMMPS_VERSION
  plugin.version = LAMMPS_VERSION;
#else
  plugin.version = static_cast<LAMMPS_NS::LAMMPS *>(lammps)->version;
#endif
  plugin.style = "pair";
  plugin.name = "twosphere";
  plugin.info = "Lubrication, drag and Brownian forces, twosphere " TWOSPHERE_LUBRICATION_VERSION;
  plugin.author = "The twosphere developers";
  plugin.creator.v1 = new_pair_style;
  plugin.handle = handle;
  reinterpret_cast<lammpsplugin_regfunc>(registrar)(&plugin, lammps);
}
