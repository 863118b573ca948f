"""Files that users bring or ask for: tables of points, and arrangements of spheres."""
