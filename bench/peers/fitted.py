"""GARCH(1,1) in the `arch` package, refitted on a growing sample, each time from the last fit."""

import warnings

from arch import arch_model

from common import Timing, read, timed

FIRST_ROWS = 36 * 21


def garch(path: str) -> Timing:
    """The fits alone. Its variance starts otherwise than Ballast's, so the results are not compared."""
    percents = 100 * read(path).iloc[:, 0].to_numpy()
    warnings.simplefilter("ignore")

    def work(_: int) -> list[float]:
        last = None
        for end in range(FIRST_ROWS, len(percents), 21):
            model = arch_model(percents[:end], mean="Zero", rescale=False)
            last = model.fit(starting_values=last, disp="off", show_warning=False).params.to_numpy()
        return []

    return timed(work)
