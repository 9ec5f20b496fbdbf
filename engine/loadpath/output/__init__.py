"""The outcome of `loadpath check`, in each of its formats."""
