"""Roots and stems without the grammar: a statistical root detector and a light stemmer."""
