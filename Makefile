PYTHON ?= python3
BIN := .venv/bin
DESIGN ?= projects/sprocket_shaft.yaml
REPORT := reports/$(basename $(notdir $(DESIGN)))

.PHONY: report test lint docs bench

report: .venv/installed
	$(BIN)/loadpath report $(DESIGN) -o $(REPORT).html
	sh .ci/system-packages pango
	$(BIN)/loadpath report $(DESIGN) -o $(REPORT).pdf

test: .venv/installed-dev
	sh .ci/system-packages pango chromium git
	$(BIN)/pytest -q -n auto

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: .venv/installed-dev
	UPDATE_DOCS=1 $(BIN)/pytest -q tests/test_docs.py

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
