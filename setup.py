"""Gives pip the version and licence from metadata.txt, their one place. The rest is in pyproject.toml."""

from configparser import ConfigParser

from setuptools import setup

if __name__ == "__main__":
    metadata = ConfigParser()
    metadata.read("metadata.txt", encoding="utf-8")
    setup(version=metadata["general"]["version"], license=metadata["general"]["license"])
