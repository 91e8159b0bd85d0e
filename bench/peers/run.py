"""Usage: run.py MODULE.FUNCTION FILE [ARGUMENT…] prints one Measurement. Alone, it prints the libraries' versions."""

import json
import resource
import sys
from importlib import import_module

LIBRARIES = ["pandas", "numpy", "polars", "arch", "python-calamine", "fastexcel", "cvxpy"]


def versions() -> dict[str, str]:
    from importlib import metadata
    found = {}
    for library in LIBRARIES:
        try:
            found[library] = metadata.version(library)
        except metadata.PackageNotFoundError:
            pass
    return found


def measure(name: str, *arguments: str) -> dict[str, object]:
    import numpy as np
    module, function = name.split(".")
    seconds, values = getattr(import_module(module), function)(*arguments)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return {"seconds": seconds, "peakBytes": peak, "values": np.ravel(values).tolist()}


print(json.dumps(measure(*sys.argv[1:]) if sys.argv[1:] else versions()))
