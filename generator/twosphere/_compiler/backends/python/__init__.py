"""Plain Python, one point at a time."""
