"""The models that give a design file its types, and the reading of one against them."""
