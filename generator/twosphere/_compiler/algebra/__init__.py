"""Kernels and declarations that several units share."""
