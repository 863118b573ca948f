"""From the exact solver's samples to tables, in correctly rounded arithmetic only."""
