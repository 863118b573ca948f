"""How often two spheres meet."""
