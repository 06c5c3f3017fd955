# Only the distribution's own Python imports qgis, and it may not be the first on PATH.
export PYTHON ?= /usr/bin/python3
export BUILD ?= .build
# Other builds of QGIS and Python, which take about 15 GB in all.
export CACHE ?= /var/cache/geodesy-toolbox
export QT_QPA_PLATFORM := offscreen
export PYTHONDONTWRITEBYTECODE := 1

TEST_PYTHON := $(abspath $(BUILD))/test-venv/bin/python
SOURCES := __init__.py geodesy_plugin processing_provider scripts tests
LINT := $(abspath $(BUILD))/lint-venv/bin

.PHONY: run test test-qgis344 test-qgis340 test-qgis338 test-debian13 test-python39 test-windows test-library
.PHONY: test-laws test-full-disk lint check-zip bench bench-library zip install translations docs

run:
	@bash scripts/setup.sh run
	@$(PYTHON) -m scripts.run_samples results

test:
	@bash scripts/setup.sh test
	cd tests && $(TEST_PYTHON) -m pytest $(ARGS)

test-qgis344:
	@bash scripts/setup.sh conda-qgis 3.44.7
	cd tests && bash ../scripts/in_conda_qgis.sh 3.44.7 python -m pytest $(ARGS)

SEEDS ?= 1 30
test-laws:
	@bash scripts/setup.sh test
	cd tests && GEODESY_SEEDS="$(SEEDS)" $(TEST_PYTHON) -m pytest laws $(ARGS)

# In a private mount namespace, which needs no root where Linux allows user namespaces.
test-full-disk:
	@bash scripts/setup.sh test
	cd tests && export GEODESY_SMALL_DISK="$$(mktemp -d)" GEODESY_DISK_LEVELS=40 && trap 'rmdir "$$GEODESY_SMALL_DISK"' EXIT && \
		unshare -rm sh -c 'mount -t tmpfs -o size=24m tmpfs "$$GEODESY_SMALL_DISK" && \
		$(TEST_PYTHON) -m pytest writing/test_full_disk.py $(ARGS)'

test-qgis340:
	@bash scripts/setup.sh conda-qgis 3.40.3
	cd tests && bash ../scripts/in_conda_qgis.sh 3.40.3 python -m pytest -m every_build $(ARGS)

test-qgis338:
	@bash scripts/setup.sh conda-qgis 3.38.3
	cd tests && bash ../scripts/in_conda_qgis.sh 3.38.3 python -m pytest -m every_build $(ARGS)

test-debian13:
	@bash scripts/in_debian13.sh test ARGS='-m every_build $(subst ','\'',$(ARGS))'

test-python39:
	@bash scripts/setup.sh python39
	PYTHONPYCACHEPREFIX=$(abspath $(BUILD))/python39 $(CACHE)/python-3.9/bin/python -m compileall -q -f $(SOURCES)
	cd tests && $(CACHE)/python-3.9/bin/python -m pytest $(ARGS)

test-windows:
	@bash scripts/setup.sh windows
	cd tests && bash ../scripts/in_wine.sh -m pytest $(ARGS)

test-library:
	@bash scripts/setup.sh library
	cd tests && $(abspath $(BUILD))/library-venv/bin/python -m pytest $(ARGS)

# mypy takes a package's name from its folder, and a clone can have any name.
lint:
	@bash scripts/setup.sh lint
	$(LINT)/ruff check --no-cache .
	$(LINT)/ruff format --no-cache --check .
	@links=$$(mktemp -d) && trap 'rm -r $$links' EXIT && ln -s "$(CURDIR)" $$links/geodesy_toolbox && cd $$links && \
		$(LINT)/mypy --config-file geodesy_toolbox/pyproject.toml --cache-dir "$(abspath $(BUILD))/mypy" -p geodesy_toolbox
	$(LINT)/bandit --quiet --recursive __init__.py geodesy_plugin processing_provider

check-zip:
	@bash scripts/setup.sh check-zip
	@bash scripts/check_zip.sh

bench:
	@bash scripts/setup.sh test
	@cd tests && PYTHONPATH=.. $(TEST_PYTHON) -m benchmarks $(ARGS)
	@[ -n "$(ARGS)" ] || $(MAKE) --no-print-directory bench-library

bench-library:
	@bash scripts/setup.sh library
	@cd tests && PYTHONPATH=.. $(abspath $(BUILD))/library-venv/bin/python -m benchmarks.library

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
