# Only the distribution's own Python imports qgis, and it may not be the first on PATH.
export PYTHON ?= /usr/bin/python3
export BUILD ?= .build
export QT_QPA_PLATFORM := offscreen
export PYTHONDONTWRITEBYTECODE := 1

TEST_PYTHON := $(abspath $(BUILD))/test-venv/bin/python
LINT := $(abspath $(BUILD))/lint-venv/bin

.PHONY: run test test-qgis340 test-qgis344 lint bench zip install translations docs

run:
	@bash scripts/setup.sh run
	@$(PYTHON) -m scripts.run_samples results

test:
	@bash scripts/setup.sh test
	cd tests && $(TEST_PYTHON) -m pytest $(ARGS)

test-qgis340:
	@bash scripts/in_debian13.sh 3.40 test ARGS="$(ARGS)"

test-qgis344:
	@bash scripts/in_debian13.sh 3.44 test ARGS="$(ARGS)"

# mypy takes a package's name from its folder, and a clone can have any name.
lint:
	@bash scripts/setup.sh lint
	$(LINT)/ruff check --no-cache .
	$(LINT)/ruff format --no-cache --check .
	@links=$$(mktemp -d) && trap 'rm -r $$links' EXIT && ln -s "$(CURDIR)" $$links/geodesy_toolbox && cd $$links && \
		$(LINT)/mypy --config-file geodesy_toolbox/pyproject.toml --cache-dir "$(abspath $(BUILD))/mypy" -p geodesy_toolbox
	$(LINT)/bandit --quiet --recursive __init__.py geodesy_plugin processing_provider

bench:
	@bash scripts/setup.sh test
	@cd tests && PYTHONPATH=.. $(TEST_PYTHON) -m benchmarks $(ARGS)

zip:
	@bash scripts/setup.sh translate
	@$(PYTHON) -m scripts.package dist

install:
	@bash scripts/setup.sh run
	@bash scripts/setup.sh translate
	@$(PYTHON) -m scripts.install

translations:
	@bash scripts/setup.sh translate
	@$(PYTHON) -m scripts.translations

docs:
	@bash scripts/setup.sh docs
	@$(PYTHON) -m scripts.manual $(ARGS)
