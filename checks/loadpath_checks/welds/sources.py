"""What the steps of a weld cite. The standards were seen through transcriptions only."""

from loadpath.authoring import Source

EN_1993_1_1 = Source("EN 1993-1-1", "EN 1993-1-1:2005, Design of steel structures: general rules.")
EN_1993_1_9 = Source("EN 1993-1-9", "EN 1993-1-9:2005, Design of steel structures: fatigue.")
IIW = Source(
    "IIW",
    "A. Hobbacher, Recommendations for Fatigue Design of Welded Joints and Components, IIW-1823-07.",
)
