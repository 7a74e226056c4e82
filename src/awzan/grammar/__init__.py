"""The finite-state morphology: from lexicon/ and rules/ to the analyses of a word."""
