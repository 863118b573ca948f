"""Spheres that slip, and drops, at any gap: point singularities fitted to their surfaces."""
