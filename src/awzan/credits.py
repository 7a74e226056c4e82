"""The sources whose notices ask for credit and a link. Every export and page carries them."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Credit:
    name: str
    holder: str
    licence: str
    url: str
    use: str

    def __str__(self) -> str:
        return f"{self.use}: {self.name}, {self.holder}, {self.licence}, {self.url}"


TANZIL = Credit(
    "Tanzil Quran Text (Uthmani, version 1.1)",
    "© 2007-2024 Tanzil Project",
    "CC BY 3.0, verbatim copies only",
    "https://tanzil.net",
    "Arabic text",
)
QAC = Credit(
    "Quranic Arabic Corpus (morphology, version 0.4)",
    "© 2011 Kais Dukes",
    "GNU General Public License",
    "http://corpus.quran.com",
    "Word numbering, word lists and training annotation",
)
CREDITS = (TANZIL, QAC)
LICENCE = "GPL-3.0-or-later"
