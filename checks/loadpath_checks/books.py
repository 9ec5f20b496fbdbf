"""The sources that steps cite. A table or equation has a number only where that is confirmed."""

from loadpath.authoring import Source

SHIGLEY = Source(
    "Shigley",
    "R. G. Budynas and J. K. Nisbett, Shigley's Mechanical Engineering Design, 10th edition, McGraw-Hill.",
)
SHIGLEY_11 = Source(
    "Shigley 11",
    "R. G. Budynas and J. K. Nisbett, Shigley's Mechanical Engineering Design, 11th edition, McGraw-Hill.",
)
SHIGLEY_9 = Source(
    "Shigley 9",
    "R. G. Budynas and J. K. Nisbett, Shigley's Mechanical Engineering Design, 9th edition, McGraw-Hill.",
)
BHANDARI = Source("Bhandari", "V. B. Bhandari, Design of Machine Elements, McGraw-Hill.")
EN_1993_1_8 = Source(
    "EN 1993-1-8", "EN 1993-1-8:2005, Design of steel structures: design of joints."
)
NORTON = Source("Norton", "R. L. Norton, Machine Design: An Integrated Approach, Pearson.")
PETERSON = Source(
    "Peterson", "W. D. Pilkey and D. F. Pilkey, Peterson's Stress Concentration Factors, Wiley."
)
ROARK = Source(
    "Roark", "W. C. Young and R. G. Budynas, Roark's Formulas for Stress and Strain, McGraw-Hill."
)
ASTM_E1049 = Source(
    "ASTM E1049", "ASTM E1049, Standard Practices for Cycle Counting in Fatigue Analysis."
)
HAIBACH = Source("Haibach's modified Miner rule")
OWN_RULE = Source("Loadpath's own rule")
HANDBOOKS = Source("Handbook value")
GEOMETRY = Source("Geometry")
STATICS = Source("Statics")
PROBABILITY = Source("Probability theory")
DEFINITION = Source("Definition")
