"""The papers' sums, as written."""
