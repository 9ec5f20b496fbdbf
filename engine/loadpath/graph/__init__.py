"""The graph of steps: how it is put together from a design, linked and evaluated."""
