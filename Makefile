PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable
READY := $(VENV)/.ready
DEV := $(VENV)/.dev
LAMMPS := $(VENV)/.lammps
PYTEST := OPENBLAS_NUM_THREADS=1 $(BIN)/pytest --numprocesses auto --maxprocesses 8 --dist worksteal
PLUGIN := build/twosphereplugin.so
PLUGIN_FLAGS ?= -O3 -march=native -fno-math-errno -fno-trapping-math -flto=auto
# LAMMPS supplies its symbols when it loads the plugin, which the linker of macOS must be told.
PLUGIN_LINK ?= $(if $(filter Darwin,$(shell uname -s)),-undefined dynamic_lookup)
LAMMPS_FLAGS ?= -DLAMMPS_SMALLBIG
# The wheel's headers, unless LAMMPS_SOURCE names the src folder of your own LAMMPS.
WHEEL = $(shell $(BIN)/python -c 'import lammps; print(lammps.__path__[0])')
HEADERS = $(if $(LAMMPS_SOURCE),-isystem $(LAMMPS_SOURCE),-isystem $(WHEEL)/include/lammps -isystem $(VENV)/include)

.PHONY: generate check test test-slow lammps test-lammps lint format bench samples docs accuracy figures clean help

generate: $(READY) ## write generated/
	$(BIN)/twosphere generate --out generated

check: $(READY) ## fail if a file in generated/ is stale, missing or left over
	$(BIN)/twosphere generate --out generated --check

test: $(DEV) ## run the tests, on all cores
	$(PYTEST) -m "not slow"

test-slow: $(DEV) ## run the long tests that `make test` leaves out
	$(PYTEST) -m slow

lammps: $(PLUGIN) ## install LAMMPS and build the pair style for it

test-lammps: $(DEV) $(PLUGIN) ## test the pair style
	$(PYTEST) tests/plugin

lint: $(DEV) ## black and ruff on all code, mypy and the order of imports on the source
	$(BIN)/black --check --quiet --diff .
	$(BIN)/ruff check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache --no-logo

format: $(DEV) ## reformat the hand-written Python
	$(BIN)/ruff check --quiet --select I --fix --extend-exclude ./generated .
	$(BIN)/black --quiet --extend-exclude '^/(generated|tests/data)/' .

bench: $(DEV) $(if $(filter lammps,$(or $(PARTS),lammps)),$(PLUGIN)) ## measure speed; PARTS="engine compiled lists extracts python arrays octave julia table suspension bodies collisions lammps" selects
	$(BIN)/python benchmarks/run.py $(PARTS)

samples: $(READY) ## recompute the solver's samples from nothing; resumes if interrupted
	$(BIN)/twosphere samples --out generator/twosphere/data

docs: $(DEV) ## build a reference from the docstrings, in build/reference
	$(BIN)/pdoc --template-directory docs/reference --no-show-source --output-directory build/reference \
	  twosphere $(basename $(notdir $(wildcard generated/*.py)))

accuracy: $(DEV) ## measure and rewrite docs/accuracy.md and docs/forces.md
	$(BIN)/twosphere accuracy --out docs

figures: $(DEV) $(PLUGIN) ## redraw the other figures in docs/
	for ratio in 1 0.1 0.01; do \
	  $(BIN)/twosphere plot --lambda $$ratio --out docs/figures/nearfield-$$ratio.png || exit; \
	done
	$(BIN)/twosphere plot --lambda 0.1 --error --out docs/figures/nearfield-error.png
	$(BIN)/twosphere collisions settling --radii 3e-6:30e-6:10:lin --water-in-air --plot docs/figures/collisions.png >/dev/null
	$(INSTALL) '.[cloud]'
	$(BIN)/python examples/cloud.py docs/figures/cloud.png
	$(BIN)/python examples/shear.py docs/figures/shear.png
	$(BIN)/python examples/sediment.py docs/figures/sediment.png
	$(BIN)/python examples/cluster.py docs/figures/cluster.png
	$(BIN)/python examples/terms.py docs/figures/terms.png
	$(BIN)/python examples/diffusion.py docs/figures/diffusion.png
	$(BIN)/python examples/mixture.py docs/figures/mixture.png
	LAMMPS_PLUGIN_PATH=build $(BIN)/python examples/lammps/viscosity.py docs/figures/viscosity.png $(BIN)/lmp
	LAMMPS_PLUGIN_PATH=$(abspath build) $(BIN)/python examples/lammps/couette.py docs/figures/couette.png $(abspath $(BIN)/lmp)

clean: ## remove the environment and the caches
	rm -rf $(VENV) build dist .hypothesis .mypy_cache .pytest_cache .ruff_cache

help: ## list these targets
	@sed -n 's/^\([a-z-]*\):.*## /\1:/p' Makefile | awk -F: '{printf "%-12s %s\n", $$1, $$2}'

$(READY): pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
	  { echo "$$($(PYTHON) -V) will not do: set PYTHON to version 3.11 or later"; exit 1; }
	$(PYTHON) -m venv $(VENV)
	$(INSTALL) .
	touch $@

$(DEV): $(READY)
	$(INSTALL) '.[dev]'
	touch $@

$(LAMMPS): $(READY)
	$(INSTALL) '.[lammps]'
	touch $@

PLUGIN_OBJECTS := $(patsubst plugins/lammps/%.cpp,build/%.o,$(wildcard plugins/lammps/*.cpp)) \
  build/twosphere_lubrication.o build/twosphere_wall.o

build/%.o: generated/%.c generated/%.h
	mkdir -p build
	$(CC) $(PLUGIN_FLAGS) -fPIC -fvisibility=hidden -c $< -o $@

build/%.o: plugins/lammps/%.cpp $(wildcard plugins/lammps/*.h) generated/twosphere_lubrication.h generated/twosphere_wall.h $(if $(LAMMPS_SOURCE),,$(LAMMPS))
	mkdir -p build
	$(CXX) -std=c++17 -Wall -Wextra $(PLUGIN_FLAGS) $(LAMMPS_FLAGS) $(HEADERS) -Igenerated \
	  -fPIC -fno-semantic-interposition -c $< -o $@

$(PLUGIN): $(PLUGIN_OBJECTS)
	$(CXX) $(PLUGIN_FLAGS) -fPIC -fno-semantic-interposition -shared $(PLUGIN_LINK) $^ -o $@
