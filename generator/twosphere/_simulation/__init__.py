"""What a simulation needs, on NumPy: arrays, scalings and the motion of a pair."""
