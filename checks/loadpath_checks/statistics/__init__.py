"""Distributions and the reliability of systems."""
