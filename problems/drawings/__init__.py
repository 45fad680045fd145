"""Figures of whole bodies, drawn with the kit in `problems.figures` and shared by templates."""
