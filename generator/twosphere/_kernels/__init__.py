"""The mathematics of the generated units, written once for every language."""
