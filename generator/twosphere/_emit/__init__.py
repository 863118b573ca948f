"""From tables to source files: per-language printing, then Jinja rendering."""
