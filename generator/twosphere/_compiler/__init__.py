"""All that writes generated/. It imports nothing from there."""
