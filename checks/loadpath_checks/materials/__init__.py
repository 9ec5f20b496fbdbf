"""Material properties, the library, and how a material behaves."""
