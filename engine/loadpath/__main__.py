"""Set the process up for a short life among small arrays, and run the command."""

import gc
import os
import sys

_ALLOCATIONS_PER_COLLECTION = (
    100_000  # At the usual 700, a fifth of the time goes on finding nothing.
)


def main() -> None:
    gc.set_threshold(_ALLOCATIONS_PER_COLLECTION)
    os.environ.setdefault(
        "OPENBLAS_NUM_THREADS", "1"
    )  # Its idle threads would take cores from --jobs.
    try:
        from loadpath import progress
        from loadpath.cli.app import app
        from loadpath.cli.console import forgive_narrow_consoles

        gc.freeze()
        forgive_narrow_consoles()
        progress.wanted.set(bool(sys.stderr and sys.stderr.isatty()))
        app(prog_name="loadpath")
    except KeyboardInterrupt:
        sys.exit(130)
    finally:
        gc.freeze()


if __name__ == "__main__":
    main()
