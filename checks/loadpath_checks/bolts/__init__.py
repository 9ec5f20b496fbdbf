"""Preloaded bolts, alone and in groups."""
