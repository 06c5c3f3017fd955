"""Gives pip the packages, and the version and licence from metadata.txt. The rest is in pyproject.toml."""

from configparser import ConfigParser

from setuptools import find_packages, setup

if __name__ == "__main__":
    metadata = ConfigParser()
    metadata.read("metadata.txt", encoding="utf-8")
    inner = find_packages(include=["geodesy_plugin*", "processing_provider*"])
    packages = ["geodesy_toolbox", *(f"geodesy_toolbox.{name}" for name in inner)]
    setup(packages=packages, version=metadata["general"]["version"], license=metadata["general"]["license"])
