"""Templates that another process compiles, while this one calculates."""

from __future__ import annotations

from concurrent.futures import Future

from jinja2.bccache import Bucket, BytecodeCache


class Precompiled(BytecodeCache):
    """Jinja compares each with a hash of its source, and compiles whatever is not here."""

    def __init__(self) -> None:
        self.made: dict[str, bytes] = {}
        self.awaited: list[Future[dict[str, bytes]]] = []

    def load_bytecode(self, bucket: Bucket) -> None:
        """It never waits, so a slow or dead helper costs nothing."""
        for future in filter(Future.done, self.awaited):
            if not future.cancelled() and not future.exception():
                self.made |= future.result()
        if code := self.made.get(bucket.key):
            bucket.bytecode_from_string(code)

    def dump_bytecode(self, bucket: Bucket) -> None:
        self.made[bucket.key] = bucket.bytecode_to_string()
