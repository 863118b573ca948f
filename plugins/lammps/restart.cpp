// Restart files. Format 1 holds the settings; format 2 adds the noise's clock and the flow.
#include "atom.h"
#include "comm.h"
#include "pair_twosphere.h"

using namespace LAMMPS_NS;
using twosphere::PairStyle;

static void read_on_all_ranks(LAMMPS *lammps, FILE *file, void *into, int bytes)
{
  if (lammps->comm->me == 0 && bytes) utils::sfread(FLERR, into, bytes, 1, file, nullptr, lammps->error);
  MPI_Bcast(into, bytes, MPI_BYTE, 0, lammps->world);
}

void PairStyle::write_restart_settings(FILE *file)
{
  fwrite(&given, sizeof given, 1, file);
  fwrite(&clock, sizeof clock, 1, file);
  for (const auto &row : given_flow) {
    for (const Value &entry : row) {
      const int length = static_cast<int>(entry.text.size());
      fwrite(&length, sizeof length, 1, file);
      fwrite(entry.text.data(), 1, length, file);
    }
  }
}

void PairStyle::read_restart_settings(FILE *file)
{
  read_on_all_ranks(lmp, file, &given, sizeof given);
  const int format = given.format, newest = given.format = Settings().format;
  if (format < 1 || format > newest)
    error->all(FLERR, "Pair twosphere: the restart file has format {}, but this plugin reads formats 1 to {}", format, newest);
  clock = {0, update->ntimestep};
  if (format == 1) return;
  read_on_all_ranks(lmp, file, &clock, sizeof clock);
  for (auto &row : given_flow) {
    for (Value &entry : row) {
      int length;
      read_on_all_ranks(lmp, file, &length, sizeof length);
      std::string text(length, ' ');
      read_on_all_ranks(lmp, file, text.data(), length);
      entry = Value(lmp, "flow", text);
    }
  }
}

void PairStyle::write_restart(FILE *file)
{
  write_restart_settings(file);
  allocate();
  fwrite(setflag[0], sizeof(int), (atom->ntypes + 1) * (atom->ntypes + 1), file);
}

void PairStyle::read_restart(FILE *file)
{
  read_restart_settings(file);
  allocate();
  read_on_all_ranks(lmp, file, setflag[0], sizeof(int) * (atom->ntypes + 1) * (atom->ntypes + 1));
}
