"""From the analyses of each word to its one reading in context."""
