"""The search page and reader that `awzan serve` starts."""
