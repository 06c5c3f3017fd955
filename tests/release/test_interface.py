"""What models, scripts and commands depend on. Each folder here records a release, and is never edited."""

import pytest

from support.interface import FACTS, RELEASES, breaks, interface_of


@pytest.mark.parametrize("kind", FACTS)
def test_nothing_released_is_changed_or_removed(kind):
    current = dict(FACTS[kind]())
    for released in (interface_of(release)[kind] for release in RELEASES):
        assert len(released) > 5
        assert list(breaks(released, current)) == []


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
