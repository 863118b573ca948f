"""C99, which also compiles as C++ and CUDA."""
