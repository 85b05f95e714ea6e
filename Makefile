PYTHON ?= python3
BIN := .venv/bin
# Node comes as a Python wheel; only the checks and tests of the JavaScript need it.
NPM := PATH="$(CURDIR)/$(BIN):$$PATH" npm

.PHONY: run test test-browsers check-systems lint format docs

# Without cached bytecode every start of Python compiles its imports, which takes seconds.
run test: export PYTHONDONTWRITEBYTECODE :=

run: .venv/app.stamp
	$(BIN)/ftviz app $(ARGS)

test: node_modules/dev.stamp
	$(NPM) test --silent
	$(BIN)/python -c "from solvers.core.kernels import warm_up; warm_up()" & \
		$(BIN)/python -m tests.browser.install && wait $$!
	@# In the order of their paths the slow browser tests come first, and both workers end together.
	$(BIN)/python -m pytest -n 2 --dist loadfile --no-loadscope-reorder $(ARGS)

# The screenshots are left in build/browsers.
test-browsers: .venv/dev.stamp
	mkdir -p build
	$(BIN)/python -m pytest --basetemp build/browsers tests/other_browsers/smoke.py $(ARGS)

check-systems: .venv/dev.stamp
	$(BIN)/python -m pip install --quiet uv
	$(BIN)/python -m tests.wheels
	$(BIN)/mypy --platform win32 ftviz solvers
	$(BIN)/mypy --platform darwin ftviz solvers

lint: node_modules/dev.stamp docs
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(NPM) run --silent check

# From scratch, because an incremental build does not recheck the links of unchanged pages.
docs: .venv/dev.stamp
	rm -rf build/docs
	$(BIN)/sphinx-build --quiet --fail-on-warning --builder html docs build/docs
	@echo "The manual is at build/docs/index.html"

format: node_modules/dev.stamp
	$(BIN)/ruff check --fix .
	$(BIN)/ruff format .
	$(NPM) run --silent format

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "ftviz needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv || { rm -rf .venv; exit 1; }

.venv/app.stamp: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --no-compile --editable .
	touch $@

.venv/dev.stamp: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --no-compile --editable '.[dev]'
	touch $@ .venv/app.stamp

node_modules/dev.stamp: package-lock.json .venv/dev.stamp
	$(NPM) ci --no-audit --no-fund --loglevel error
	touch $@
