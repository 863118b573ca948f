"""Spheres that are joined into one rigid body."""
