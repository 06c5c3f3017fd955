"""Select within true distance in the real QGIS window. The steps are in window/proximity.py."""

import pytest
from end_to_end.test_window import in_window

from support.tools import points, saved

pytestmark = pytest.mark.every_build


def test_the_dialog_selects_in_a_layer_that_is_being_edited(tmp_path):
    saved(points([(179.9, 0), (0, 0)], name=["near", "far"]), tmp_path / "places.gpkg")
    seen = in_window(tmp_path, "proximity")["selecting"]
    assert seen["selected"] == ["near", "new"]
    assert "Features within the distance: 2 of 3." in seen["log"]
    assert seen["layers"] == 1
    assert seen["unsaved"]
