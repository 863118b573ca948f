"""Checks values, which are only as exact as their digits."""
