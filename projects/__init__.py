"""Example designs, installed as loadpath_examples."""
