"""Search a tagged text with CQL, over its SQLite export."""
