"""Expression trees: one tree gives a value, a dimension and the printed forms."""
