"""The notation of kernels: small tensors, named steps, and their record in SymPy."""
