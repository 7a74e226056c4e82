"""Usage: validate_tei.py SCHEMA FILE...   Validates TEI files against a RELAX NG schema."""

import sys

from lxml import etree

MOST_ERRORS = 20


def main(schema_path: str, paths: list[str]) -> int:
    schema = etree.RelaxNG(file=schema_path)
    status = 0
    for path in paths:
        if schema.validate(etree.parse(path)):
            print(f"{path}: valid")
        else:
            status = 1
            for error in list(schema.error_log)[:MOST_ERRORS]:
                print(f"{path}:{error.line}: {error.message}", file=sys.stderr)
    return status


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    try:
        sys.exit(main(sys.argv[1], sys.argv[2:]))
    except (OSError, etree.LxmlError) as error:
        sys.exit(str(error))
