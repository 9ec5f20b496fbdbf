"""Cracks: fracture, collapse and growth."""
