PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
ARGS ?=

.PHONY: run test lint format docs wheels

run: $(VENV)/.run  ## Serve on 127.0.0.1:8000; ARGS="--port 9000" passes options
	$(BIN)/rocknorms serve $(ARGS)

test: $(VENV)/.dev
	$(BIN)/python -m pytest -q -n auto --maxprocesses 4 --dist loadfile $(ARGS)

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

format: $(VENV)/.dev
	$(BIN)/ruff check --fix-only -q .
	$(BIN)/ruff format -q .

docs: $(VENV)/.dev  ## Rewrite openapi.yaml, the reference and the errata from the declarations
	$(BIN)/python -m scripts.generate

wheels: | $(BIN)/python  ## Fill wheels/, from which the image builds with no network
	rm -rf wheels
	$(BIN)/python -m pip wheel -q -r requirements.txt hatchling -w wheels

$(BIN)/helm: | $(BIN)/python
	$(BIN)/python -m scripts.fetch_helm

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.run: requirements.txt pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -r requirements.txt -e .
	touch $@

$(VENV)/.dev: requirements-dev.txt $(VENV)/.run
	$(BIN)/python -m pip install -q -r requirements-dev.txt
	touch $@
