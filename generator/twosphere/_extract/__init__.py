"""A few lines of source for a few scalars, fitted to order."""
