"""Checks a user's formulae or values: each term first, and then one factor for all."""
