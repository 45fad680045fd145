"""Hand methods that templates share: each writes its steps on a `Problem`."""
