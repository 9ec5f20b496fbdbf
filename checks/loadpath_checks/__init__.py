"""The mechanics of Loadpath: steps by topic, component types, materials and tables."""
