"""Question sets on paper and in the formats of learning systems."""
