"""The mathematics: exact series, the flow in the gap, and solvers. It knows no generated file."""
