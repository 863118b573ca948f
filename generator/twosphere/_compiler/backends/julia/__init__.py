"""Julia, with tuples for tensors."""
