"""A setting for our own processes, which a library must not make for its caller."""

import atexit
import gc


def collect_seldom() -> None:
    """Analysis makes millions of objects and next to no cycles; looking for them takes a third of the time."""
    gc.set_threshold(2_000_000)
    # The system takes the memory back at once, where Python would free it object by object.
    atexit.register(gc.freeze)
