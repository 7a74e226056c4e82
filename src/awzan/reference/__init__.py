"""Reads the Quranic Arabic Corpus, for training, evaluation and the lexicon importer."""
