PYTHON ?= python3
BIN := .venv/bin
PARALLEL := --numprocesses auto --maxprocesses 4 --dist worksteal
JS := .ci/js/node_modules/.bin
PIP := $(BIN)/python -m pip install --quiet --constraint .ci/constraints.txt

.PHONY: demo test test-postgresql lint

demo: .venv/run-ready
	$(BIN)/freebody demo $(ARGS)

test: .venv/dev-ready
	$(BIN)/pytest $(PARALLEL) $(ARGS)

test-postgresql: .venv/dev-ready
	.ci/with-postgresql $(BIN)/pytest $(PARALLEL) tests/webquiz $(ARGS)

lint: .venv/dev-ready .ci/js/node_modules
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(JS)/biome ci --colors off --config-path .ci/js webquiz/static
	$(JS)/tsc --project .ci/js

.ci/js/node_modules: .ci/js/package.json
	npm install --silent --no-package-lock --prefix .ci/js
	touch $@

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/run-ready: pyproject.toml .ci/constraints.txt | $(BIN)/python
	$(PIP) --editable .
	touch $@

.venv/dev-ready: pyproject.toml .ci/constraints.txt | $(BIN)/python
	$(PIP) --no-compile --editable '.[dev]'
	touch $@ .venv/run-ready
