"""Studies run a design's graph again on other values. They know no mechanics."""
