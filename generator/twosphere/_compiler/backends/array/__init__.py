"""Python for NumPy, JAX, PyTorch and other array libraries."""
