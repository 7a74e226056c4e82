"""Puts any text into TEI elements, even the characters that XML forbids."""

import re

from lxml import etree

_XML = "{http://www.w3.org/XML/1998/namespace}"
XML_ID, XML_LANG, XML_SPACE = f"{_XML}id", f"{_XML}lang", f"{_XML}space"
_FORBIDDEN = re.compile("([\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff])")


def append_text(parent: etree._Element, text: str) -> None:
    """Add text after all that `parent` holds. A forbidden character becomes `<g n="U+000C"/>`."""
    for index, piece in enumerate(_FORBIDDEN.split(text)):
        if index % 2:
            etree.SubElement(parent, "g", n=f"U+{ord(piece):04X}")
        elif piece:
            try:
                last = parent[-1]  # Unlike len(), this does not walk the children.
            except IndexError:
                parent.text = (parent.text or "") + piece
            else:
                last.tail = (last.tail or "") + piece


def element(tag: str, text: str, attributes: dict[str, str] | None = None) -> etree._Element:
    made = etree.Element(tag, attributes)
    try:
        made.text = text
    except ValueError:
        append_text(made, text)
    return made
