"""Beams, shafts and frames: from applied loads to internal loads, deflections and sections."""
