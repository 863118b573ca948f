"""The twin-multipole series in exact arithmetic. It knows no output language."""
