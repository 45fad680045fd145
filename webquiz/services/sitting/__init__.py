"""Taking a quiz: its clock, drafts, submissions, scores and release."""
