"""Templates, their working and figures, and the bank."""
