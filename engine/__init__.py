"""Mechanics and marking."""
