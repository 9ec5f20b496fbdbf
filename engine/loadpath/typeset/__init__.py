"""Formulas for people: an expression laid out once, then written as HTML or as plain text."""
