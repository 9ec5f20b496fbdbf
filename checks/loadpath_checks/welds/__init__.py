"""Groups of welds, and the fatigue of welded details."""
