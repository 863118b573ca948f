"""One folder for each language. Its `backend.py` has the constant BACKEND."""
