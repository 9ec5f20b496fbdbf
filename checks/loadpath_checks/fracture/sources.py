"""What the steps of a crack cite."""

from loadpath.authoring import Source

DOWLING = Source("Dowling", "N. E. Dowling, Mechanical Behavior of Materials, Pearson.")
TADA = Source(
    "Tada", "H. Tada, P. C. Paris and G. R. Irwin, The Stress Analysis of Cracks Handbook, ASME."
)
BS_7910 = Source(
    "BS 7910",
    "BS 7910, Guide to methods for assessing the acceptability of flaws in metallic structures.",
)
NEWMAN_RAJU = Source(
    "Newman and Raju",
    "J. C. Newman and I. S. Raju, Stress-Intensity Factor Equations for Cracks in Three-Dimensional "
    "Finite Bodies Subjected to Tension and Bending Loads, NASA TM-85793.",
)
R6 = Source(
    "R6",
    "R6 Revision 3, Assessment of the integrity of structures containing defects, Option 1; also API 579.",
)
