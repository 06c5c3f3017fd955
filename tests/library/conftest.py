from importlib import metadata, util

HAS_SHAPELY_2 = util.find_spec("shapely") is not None and not metadata.version("shapely").startswith("1.")
collect_ignore_glob = [] if HAS_SHAPELY_2 else ["*"]  # Debian 12 has none.
