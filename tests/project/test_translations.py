import re
from string import Formatter

import pytest
from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from geodesy_toolbox.geodesy_plugin.translation import tr
from scripts.package import copy_plugin
from scripts.profile import Profile
from scripts.translations import LANGUAGES, catalogue, compile_translations, read_catalogue, source_texts
from support.tools import points, run


def placeholders(text):
    """A translation may drop the commas between thousands, which its readers would take for a decimal mark."""
    return sorted((name, style.replace(",", "")) for _, name, style, _ in Formatter().parse(text) if name is not None)


@pytest.fixture(params=LANGUAGES)
def language(request, tmp_path):
    compile_translations(tmp_path)
    translator = QTranslator()
    assert translator.load(f"geodesy_{request.param}", str(tmp_path))
    QCoreApplication.installTranslator(translator)
    yield request.param
    QCoreApplication.removeTranslator(translator)


def test_every_text_is_translated_with_its_placeholders(language):
    """If this fails, run make translations and fill in what it marks as unfinished."""
    translations = read_catalogue(language)
    assert list(translations) == source_texts()
    assert "Machine-translated" in catalogue(language).read_text(encoding="utf-8")
    for source, translation in translations.items():
        assert tr(source) == translation
        assert placeholders(translation) == placeholders(source)


@pytest.mark.parametrize("name", LANGUAGES)
def test_no_plural_is_left_to_the_reader(name):
    """A text has a form for one and a form for more, or puts its number last, as in 'Legs: 1'."""
    texts = [*source_texts(), *read_catalogue(name).values()]
    assert [text for text in texts if re.search(r"[^\W\d]\((s|x|e|n|es|en|er)\)", text)] == []


def test_errors_of_the_calculation_module_are_translated_but_fields_are_not(language):
    message = read_catalogue(language)["The semi-major axis must be a positive number of metres, not {value}."]
    with pytest.raises(QgsProcessingException) as raised:
        run("meridianarc", INPUT=points([(0, 0)]), EARTH_MODEL=7, SEMI_MAJOR=-1)
    assert str(raised.value) == message.format(value=-1.0)
    assert run("meridianarc", INPUT=points([(0, 0)])).names == ["arc"]


@pytest.mark.parametrize("locale", ["pt_BR", "pt-BR"])
def test_a_locale_with_a_country_finds_its_catalogue(locale, tmp_path):
    profile = Profile(tmp_path, language=locale)
    copy_plugin(profile.plugins)
    done = profile.attempt("geodesy:route", {"START": "22,81S 43,25W", "END": "0N 0E", "OUTPUT": "TEMPORARY_OUTPUT"})
    assert "A distância é de" in done.stdout
