"""What users call from Python. Most of it imports generated/."""
