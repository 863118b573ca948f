"""A table of collision rates that a run has computed. It is no part of generated/."""
