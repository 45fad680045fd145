"""Building, publishing and exporting a quiz."""
