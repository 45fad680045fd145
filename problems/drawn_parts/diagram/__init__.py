"""Shear and moment diagrams that a student draws."""
