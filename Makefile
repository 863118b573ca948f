PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable
READY := $(VENV)/.ready
DEV := $(VENV)/.dev

.PHONY: generate check test lint format bench samples accuracy figures clean help

generate: $(READY) ## write generated/
	$(BIN)/twosphere generate --out generated

check: $(READY) ## fail if a file in generated/ is stale, missing or left over
	$(BIN)/twosphere generate --out generated --check

test: $(DEV) ## run the tests, on all cores
	$(BIN)/pytest --numprocesses auto --maxprocesses 8 --dist worksteal

lint: $(DEV) ## black and ruff on all code, mypy on the source
	$(BIN)/black --check --quiet --diff .
	$(BIN)/ruff check .
	$(BIN)/mypy

format: $(DEV) ## reformat the hand-written Python
	$(BIN)/ruff check --quiet --select I --fix --extend-exclude generated .
	$(BIN)/black --quiet --extend-exclude '^/generated/' .

bench: $(DEV) ## measure speed; PARTS="engine compiled python arrays table" selects
	$(BIN)/python benchmarks/run.py $(PARTS)

samples: $(READY) ## recompute the solver's samples from nothing; resumes if interrupted
	$(BIN)/twosphere samples --out generator/twosphere/data

accuracy: $(DEV) ## measure and rewrite docs/accuracy.md
	$(BIN)/twosphere accuracy --out docs

figures: $(DEV) ## redraw the other figures in docs/, and the page of singular terms
	$(BIN)/twosphere formula all --power 2 --format markdown >docs/singular-terms.partial
	mv docs/singular-terms.partial docs/singular-terms.md
	for ratio in 1 0.1 0.01; do \
	  $(BIN)/twosphere plot --lambda $$ratio --out docs/figures/nearfield-$$ratio.png || exit; \
	done
	$(BIN)/twosphere plot --lambda 0.1 --error --out docs/figures/nearfield-error.png
	$(BIN)/python examples/shear.py docs/figures/shear.png
	$(BIN)/python examples/sediment.py docs/figures/sediment.png

clean: ## remove the environment and the caches
	rm -rf $(VENV) build dist .hypothesis .mypy_cache .pytest_cache .ruff_cache

help: ## list these targets
	@sed -n 's/^\([a-z]*\):.*## /\1:/p' Makefile | awk -F: '{printf "%-9s %s\n", $$1, $$2}'

$(READY): pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
	  { echo "$$($(PYTHON) -V) will not do: set PYTHON to version 3.11 or later"; exit 1; }
	$(PYTHON) -m venv $(VENV)
	$(INSTALL) .
	touch $@

$(DEV): $(READY)
	$(INSTALL) '.[dev]'
	touch $@
