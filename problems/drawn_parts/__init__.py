"""Parts that are answered by drawing: shear and moment diagrams, and free-body diagrams."""
