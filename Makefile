PYTHON ?= python3
VENV = .venv

.PHONY: all evaluation test lint

all: $(VENV)/installed
	$(VENV)/bin/snakemake --cores 4

evaluation: $(VENV)/installed
	$(VENV)/bin/snakemake evaluation --cores 4

# The tests read the built project.
test: $(VENV)/installed-dev all
	$(VENV)/bin/pytest

lint: $(VENV)/installed-dev
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/mypy --strict src
	$(VENV)/bin/snakefmt --check Snakefile workflow

$(VENV)/installed: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "awzan needs Python 3.11 or later")'
	$(PYTHON) -m venv $(VENV)
	$(VENV)/bin/pip install --quiet --constraint constraints.txt --editable .
	touch $@

$(VENV)/installed-dev: $(VENV)/installed
	$(VENV)/bin/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@
