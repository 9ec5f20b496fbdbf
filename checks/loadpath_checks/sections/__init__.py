"""Cross-sections: properties, nominal stresses, notches and the worst point."""
