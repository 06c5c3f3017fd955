"""What models, scripts and commands depend on. interface.json records commit fa80397, and is only ever added to."""

import json
from pathlib import Path

import pytest

from support.interface import FACTS, breaks

RELEASED = json.loads(Path(__file__).with_name("interface.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("kind", FACTS)
def test_nothing_released_is_changed_or_removed(kind):
    assert len(RELEASED[kind]) > 5
    assert list(breaks(RELEASED[kind], dict(FACTS[kind]()))) == []


@pytest.mark.parametrize(
    "current, broken",
    [
        ({"tool": {"default": 0, "options": ["a", "b", "c"], "new": 1}, "other": {}}, False),
        ({"tool": {"default": 1, "options": ["a", "b"]}}, True),
        ({"tool": {"default": 0, "options": ["a", "c", "b"]}}, True),
        ({"tool": {"default": 0, "options": ["a"]}}, True),
        ({"renamed": {"default": 0, "options": ["a", "b"]}}, True),
    ],
)
def test_additions_pass_and_changes_fail(current, broken):
    assert any(breaks({"tool": {"default": 0, "options": ["a", "b"]}}, current)) == broken
