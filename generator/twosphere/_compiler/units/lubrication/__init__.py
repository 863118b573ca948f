"""Pair forces that are safe to sum."""
