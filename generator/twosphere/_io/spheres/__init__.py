"""Spheres from the files that people hold."""
