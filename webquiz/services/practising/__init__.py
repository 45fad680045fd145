"""Problems outside any quiz, and mastery."""
