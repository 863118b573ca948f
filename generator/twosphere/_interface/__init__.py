"""The public functions of the generated units, each declared once for every language."""
