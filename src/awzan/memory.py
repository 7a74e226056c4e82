"""A setting for our own processes, which a library must not make for its caller."""

import gc


def collect_seldom() -> None:
    """Analysis makes millions of objects and next to no cycles; looking for them takes a third of the time."""
    gc.set_threshold(1_000_000)
