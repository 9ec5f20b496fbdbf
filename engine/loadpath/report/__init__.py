"""The calculation report: what it says, its figures, and its rendering as HTML or PDF."""
