"""The Processing provider. Imports point one way: algorithms, then layers, then the calculation module."""
