"""Checks typed formulae, exactly. They are parsed, and never run."""
