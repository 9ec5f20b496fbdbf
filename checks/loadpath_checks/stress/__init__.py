"""The state of stress at a point, and the theories of static failure."""
