"""The manual says what the product does."""

import doctest
import os
import re
import subprocess
import sys
import zipfile
from html import escape
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsExpression, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl

from geodesy_toolbox.geodesy_plugin.calc.ellipsoid import SPHERE, WGS84
from geodesy_toolbox.geodesy_plugin.calc.methods import Method, Points, Ruler
from scripts import ROOT
from scripts.manual import DOCS, PICTURES
from scripts.manual.commands import commands_in, working_in
from scripts.manual.markdown import tables_in
from scripts.manual.pages import pages, refreshed
from scripts.manual.reference import tools
from scripts.package import NAME, build_zip
from scripts.profile import QGIS_PROCESS
from support.reference import GEOD, random_places
from support.tools import read, run

FOR_DEVELOPERS = ("architecture", "development", "performance")


def text_of(page):
    return page.read_text(encoding="utf-8")


def blocks(language, page="scripting.md"):
    return re.findall(rf"```{language}\n(.*?)```", text_of(DOCS / page), re.DOTALL)


def prose_of(page):
    """The page on one line, without its code."""
    return " ".join(re.sub(r"```.*?```|`[^`]*`", "", text_of(page), flags=re.DOTALL).split())


def tools_and_models():
    return QgsApplication.processingRegistry().providerById("geodesy").algorithms()


@pytest.fixture
def workplace(tmp_path):
    with working_in(tmp_path):
        yield


@pytest.mark.parametrize("page", pages(), ids=lambda page: page.stem)
def test_a_pages_commands_run_and_give_what_it_shows(page, tmp_path):
    assert text_of(page) == refreshed(page, tmp_path), "run make docs"


def test_each_tools_page_has_its_parts_in_order():
    for tool in tools():
        text = text_of(DOCS / "tools" / f"{tool.name()}.md")
        parts = [f"# {tool.displayName()}\n", "?**", f"/{tool.name()}.png)", "<!-- dialog", "<!-- output"]
        assert sorted(parts, key=text.index) == parts
        assert re.findall("^## (.*)", text, re.MULTILINE)[-1] == "Awkward cases"
        assert [command.split()[2] for command in commands_in(text)] == [tool.id()]
        assert "<!-- fields" in text or not (tool.about.columns or tool.about.numbers), tool.name()
    assert f"[{len(tools())} tools]" in text_of(ROOT / "README.md")


def test_words_in_italics_are_in_the_dialogs():
    definitions = [each for tool in tools() for each in tool.parameterDefinitions()]
    labels = [tool.displayName() for tool in tools()] + [each.description() for each in definitions]
    labels += [option for each in definitions if each.type() == "enum" for option in each.options()]
    unknown = [
        (page.name, words)
        for page in pages()
        for words in re.findall(r"(?<!\*)\*(\w[^*]*)\*(?!\*)", prose_of(page))
        if page.stem not in FOR_DEVELOPERS and not any(label.startswith(words) for label in labels)
    ]
    assert unknown == []


def test_the_lesson_names_the_menus_and_boxes_that_there_are():
    dialogs = tables_in(text_of(DOCS / "lesson.md"))
    assert len(dialogs) == 3
    for (title, _), *rows in dialogs:
        (tool,) = (each for each in tools() if each.displayName() == title)
        assert f"Geodesy Toolbox ▸ {tool.group()} ▸ {title}**" in prose_of(DOCS / "lesson.md")
        assert {label for label, _ in rows} <= {each.description() for each in tool.parameterDefinitions()}


def test_the_lessons_flight():
    azimuth, _, metres = GEOD.inv(-0.46194, 51.4706, -118.408049, 33.942496)
    assert f"{metres / 1000:,.0f} km, and the flight sets out at {azimuth % 360:.1f}°" in prose_of(DOCS / "lesson.md")


def test_the_lessons_land_gives_nothing_to_explain():
    land = run("densify", INPUT=str(ROOT / "samples" / "land.geojson"), OUTPUT_CRS="EPSG:8859")
    assert [line for line in land.log.warnings + land.log.infos if not line.startswith(("Ellipsoid", "Results"))] == []


def test_links_lead_somewhere_and_everything_is_linked():
    links = [
        (page.parent / link).resolve()
        for page in [*pages(), ROOT / "samples" / "README.md"]
        for link in re.findall(r"]\(([^)#:]+)[)#]", text_of(page))
    ]
    assert [link for link in links if not link.exists()] == []
    assert {file.resolve() for file in [*DOCS.rglob("*.md"), *PICTURES.iterdir()]} - set(links) == set()


def test_help_opens_the_tools_own_page_with_its_picture():
    for tool in tools_and_models():
        text = text_of(Path(QUrl(tool.helpUrl()).toLocalFile()))
        assert f"<title>{escape(tool.displayName())}</title>" in text
        assert [each.name() for each in tool.parameterDefinitions() if f"<code>{each.name()}</code>" not in text] == []
        assert "<img " in text


def test_the_help_needs_no_network_and_its_links_reach_their_headings():
    folder = Path(QUrl(tools()[0].helpUrl()).toLocalFile()).parents[1]
    broken = []
    for page in folder.rglob("*.html"):
        for attribute, link in re.findall(r'(href|src)="([^"]*)"', text_of(page)):
            target = QUrl.fromLocalFile(str(page)).resolved(QUrl(link))
            if target.isLocalFile() or attribute == "src":
                file, heading = Path(target.toLocalFile()), target.fragment()
                if not file.is_file() or (heading and f'id="{heading}"' not in text_of(file)):
                    broken.append((page.name, link))
    assert len(list(folder.rglob("*.html"))) == len(list(DOCS.rglob("*.md")))
    assert broken == []


def test_the_zip_holds_the_pictures_and_stays_under_5_mb(tmp_path):
    archive = build_zip(tmp_path)
    with zipfile.ZipFile(archive) as opened:
        assert {f"{NAME}/docs/pictures/{picture.name}" for picture in PICTURES.iterdir()} <= set(opened.namelist())
    assert archive.stat().st_size < 5_000_000


def test_commands_run_in_a_real_shell_too(profile, workplace):
    examples = [*blocks("sh"), *blocks("sh", "tools/pointdish.md"), *blocks("sh", "tools/route_crossings.md")]
    script = "\n".join([f'qgis_process() {{ command "{QGIS_PROCESS}" "$@"; }}', *examples])
    done = subprocess.run(["bash", "-ec", script], env=profile.environment, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    assert [len(read(name)) for name in ("matrix.csv", "routes.gpkg")] == [16 * 15, 14]
    (log,) = blocks("text", "tools/pointdish.md")
    assert [line for line in log.splitlines() if line.strip() not in done.stdout] == []


def test_make_run_shows_every_tool_and_spares_the_users_profile(tmp_path):
    (tmp_path / "home").mkdir()
    inherited = {name: value for name, value in os.environ.items() if not re.match("XDG_|QGIS_CUSTOM|QT_QPA", name)}
    environment = inherited | {"HOME": str(tmp_path / "home"), "LANG": "C.UTF-8"}
    command = [sys.executable, "-Bm", "scripts.run_samples", tmp_path / "results"]
    printed = subprocess.check_output(command, cwd=ROOT, env=environment, text=True)
    assert "The distance is 5,554.748 km" in printed  # by GeodSolve
    assert " 0 rows" not in printed
    assert all((tmp_path / "results" / tool.name() / "picture.png").stat().st_size > 5000 for tool in tools())
    assert not list((tmp_path / "home").rglob("*QGIS*"))


def test_the_examples_of_expressions_give_a_value():
    _, (_, *examples), *_ = tables_in(text_of(DOCS / "expressions.md"))
    routes = QgsVectorLayer(str(ROOT / "samples" / "routes.geojson"))
    context = routes.createExpressionContext()
    context.setFeature(next(routes.getFeatures()))
    for _, text in examples:
        assert QgsExpression(f"({text.strip('`')}) IS NOT NULL").evaluate(context), text


def test_the_python_recipes(workplace):
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks("pycon")), {}, "recipes", None, None)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert failed == 0
    assert attempted > 8


@pytest.mark.parametrize(
    "shortest, longest", [(0, 100), (100, 1000), (1000, 10_000), (10_000, 19_000), (19_000, 19_970)]
)
def test_the_stated_errors_of_the_approximations(shortest, longest):
    rng, count = np.random.default_rng(22), 100_000
    start, exact = random_places(rng, count), 1000 * rng.uniform(shortest, longest, count)
    ends = Points.at(*start), Points.at(*GEOD.fwd(*start, rng.uniform(0, 360, count), exact)[:2])
    cells = [f"{shortest:,} to {longest:,} km"]
    for ruler in (Ruler(SPHERE), Ruler(WGS84, Method.ANDOYER_LAMBERT)):
        error = np.abs(ruler.measure(*ends).distance - exact)
        cells += [f"{float(f'{error.max():.2g}'):,g} m", f"{100 * np.max(error / exact):.2g}%"]
    assert f"| {' | '.join(cells)} |" in (ROOT / "docs" / "accuracy.md").read_text(encoding="utf-8")
