"""The exact solution in bispherical coordinates. It shares nothing with the series."""
