"""The exact solution for many spheres, in an unbounded fluid or a periodic cell."""
