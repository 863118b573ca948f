"""The back end for spreadsheets, which prints only extracts."""
