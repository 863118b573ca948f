"""The back end for plain expressions, which prints only extracts."""
