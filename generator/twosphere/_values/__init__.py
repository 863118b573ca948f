"""Numbers for Python and the commands, mostly from the modules of generated/."""
