"""Coil springs and disc springs."""
