"""Resistance functions of two spheres."""
