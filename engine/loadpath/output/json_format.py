"""The JSON result."""

from __future__ import annotations

import json
from collections.abc import Sequence

from loadpath.output.outcome import FORMAT, Outcome, overall


def as_json(outcomes: Sequence[Outcome]) -> str:
    designs = [outcome.record for outcome in outcomes]
    return (
        json.dumps(
            {"format": FORMAT, "status": overall(outcomes), "designs": designs}, allow_nan=False
        )
        + "\n"
    )
