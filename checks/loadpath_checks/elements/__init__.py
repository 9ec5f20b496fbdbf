"""Steps for pressure parts, fits and contact."""
