"""The working: a problem's solution as named steps, from which marking and feedback are derived."""
