"""Preferred sizes, in metres, for a `limit` study to round to."""

from loadpath_checks.tables import column, rows

_INCH = [size * 0.0254 for size in column(rows("preferred_sizes_inch"), "size_in")]
SERIES = {
    "preferred_mm": [size / 1000 for size in column(rows("preferred_sizes_mm"), "size_mm")],
    "preferred_inch": _INCH,
    "preferred_in": _INCH,
}
