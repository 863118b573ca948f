"""Finding the slip in somebody else's values of the scalars."""
