"""One folder for each generated unit. Its `unit.py` has the function `declare`."""
