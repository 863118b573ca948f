"""The back end for LAMMPS variables, which prints only extracts."""
