"""Checks, plots and the accuracy page: the products against the exact solution."""
