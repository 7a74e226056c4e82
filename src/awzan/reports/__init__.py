"""Figures about the grammar and the tagger, as JSON and as HTML pages."""
