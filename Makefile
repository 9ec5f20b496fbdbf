PYTHON ?= python3
BIN := .venv/bin
DESIGN ?= projects/gearbox.yaml
REPORT := reports/$(basename $(notdir $(DESIGN)))

LOWEST ?= .venv/lowest
TESTS ?= -n auto

.PHONY: report test test-long lowest lint docs pictures bench

report: .venv/installed
	$(BIN)/loadpath report $(DESIGN) -o $(REPORT).html
	sh .ci/system-packages pango
	$(BIN)/loadpath report $(DESIGN) -o $(REPORT).pdf

test: .venv/installed-dev
	sh .ci/system-packages pango chromium git
	$(BIN)/pytest -q -n auto -m "not long"

test-long: .venv/installed-dev
	$(BIN)/pytest -q -n auto -m long

# The tests and both reports, with each dependency at the lowest version that pyproject.toml allows.
# The pins go in last, because some tools of the tests ask for newer versions.
lowest:
	sh .ci/system-packages venv pango chromium git
	$(PYTHON) -m venv --clear $(LOWEST)
	sed -n '/^dependencies/,/^]/s/.*"\(.*\)>=\(.*\)".*/\1==\2/p' pyproject.toml > $(LOWEST)/pins.txt
	$(LOWEST)/bin/pip install --quiet --editable ".[dev]"
	$(LOWEST)/bin/pip install --quiet --no-warn-conflicts --requirement $(LOWEST)/pins.txt
	$(LOWEST)/bin/loadpath report $(DESIGN) -o $(LOWEST)/report.html
	$(LOWEST)/bin/loadpath report $(DESIGN) -o $(LOWEST)/report.pdf
	$(LOWEST)/bin/pytest -q $(TESTS)

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: .venv/installed-dev
	UPDATE_DOCS=1 $(BIN)/pytest -q tests/test_docs.py

# Apart from `docs`, since other versions of the libraries give other bytes for the same picture.
pictures: .venv/installed-dev
	UPDATE_PICTURES=1 UPDATE_DOCS=1 $(BIN)/pytest -q tests/test_docs.py -k type

bench: .venv/installed
	sh .ci/system-packages pango
	$(BIN)/pip install --quiet --editable ".[bench]"
	$(BIN)/python benchmarks/run.py

$(BIN)/pip:
	sh .ci/system-packages venv
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable ".[dev]"
	touch $@ .venv/installed
