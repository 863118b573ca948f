"""The solvers that are built on the generated files: suspensions, bodies and collisions."""
