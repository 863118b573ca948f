"""Files in and out: the user's points, tables of scalars, and exports."""
