"""The usual modules of ISO 54, in metres."""

_IN_MM = (
    "0.5 0.6 0.8 1 1.25 1.5 1.75 2 2.25 2.5 2.75 3 3.5 4 4.5 5 5.5 6 7 8 9 10 11 12 14 16 18 20 25"
)
MODULES = [float(one) / 1000 for one in _IN_MM.split()]
