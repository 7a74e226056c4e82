"""Morphological annotation of the Qur'an and other Classical Arabic texts."""
