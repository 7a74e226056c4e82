from search.databases import quran, texts  # noqa: F401
