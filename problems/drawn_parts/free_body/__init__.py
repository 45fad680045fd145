"""Free-body diagrams that a student draws."""
