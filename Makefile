PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --constraint .ci/constraints.txt

.PHONY: demo test lint

demo: .venv/run-ready
	$(BIN)/freebody demo $(ARGS)

test: .venv/dev-ready
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 $(ARGS)

lint: .venv/dev-ready
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/run-ready: pyproject.toml .ci/constraints.txt | $(BIN)/python
	$(PIP) --editable .
	touch $@

.venv/dev-ready: pyproject.toml .ci/constraints.txt | $(BIN)/python
	$(PIP) --editable '.[dev]'
	touch $@ .venv/run-ready
