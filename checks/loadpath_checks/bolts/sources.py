"""What the steps of a bolted joint cite."""

from loadpath.authoring import Source

NASA_5020 = Source(
    "NASA-STD-5020",
    "NASA-STD-5020B, Requirements for Threaded Fastening Systems in Spaceflight Hardware.",
)
NASA_TM = Source(
    "NASA TM-106943",
    "J. A. Chambers, Preloaded Joint Analysis Methodology for Space Flight Systems, NASA TM-106943.",
)
VDI = Source(
    "VDI 2230",
    "VDI 2230 Part 1, Systematic calculation of highly stressed bolted joints, as the catalogues "
    "and programs that follow it give it.",
)
FED_H28 = Source("FED-STD-H28/2B", "FED-STD-H28/2B, Screw-Thread Standards for Federal Services.")
ISO_898 = Source(
    "ISO 898-1", "ISO 898-1, Mechanical properties of fasteners: bolts, screws and studs."
)
SAE_J429 = Source(
    "SAE J429", "SAE J429, Mechanical and Material Requirements for Externally Threaded Fasteners."
)
FASTENERS = Source(
    "Fastener tables",
    "The bearing faces of ISO 4014, ISO 4762 and inch hexagon bolts, and the medium holes of ISO 273.",
)
