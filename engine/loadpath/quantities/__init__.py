"""Dimensions, units, kinds of value, and numbers as people type and read them."""
