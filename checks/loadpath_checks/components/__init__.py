"""The component types. Each module is one entry point."""
