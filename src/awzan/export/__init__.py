"""Writers of a tagged text, one module a format."""
