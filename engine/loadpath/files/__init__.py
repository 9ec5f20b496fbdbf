"""Reading and writing files: encodings, YAML with positions, tables and atomic output."""
