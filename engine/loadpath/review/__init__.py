"""Compare revisions of a design, and a report with its design."""
