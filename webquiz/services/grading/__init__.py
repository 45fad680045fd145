"""What staff do with submitted work: the gradebook, overrides, regrades and statistics."""
