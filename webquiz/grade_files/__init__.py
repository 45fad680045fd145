"""The gradebook as a file: a spreadsheet, or the shape that a learning system imports. No score is an empty cell."""
