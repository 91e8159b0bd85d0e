"""Reading a file, and nothing else. The results are the columns' sums."""

from common import Timing, read, timed


def csv_in_pandas(path: str) -> Timing:
    seconds, table = timed(lambda _: read(path))
    return seconds, table.sum()


def read_in_polars(path: str) -> object:
    """The types are given, since polars takes a column that starts late for text."""
    import polars as pl
    with open(path, encoding="utf-8") as file:
        date, *names = file.readline().rstrip().split(",")
    return pl.read_csv(path, schema={date: pl.Date, **dict.fromkeys(names, pl.Float64)})


def csv_in_polars(path: str) -> Timing:
    import polars  # noqa: F401 (loaded before the clock starts)
    seconds, table = timed(lambda _: read_in_polars(path))
    return seconds, table[:, 1:].sum().row(0)


def workbook_in_pandas(path: str) -> Timing:
    import pandas as pd
    seconds, table = timed(lambda _: pd.read_excel(path, index_col=0, engine="calamine"))
    return seconds, table.sum()


def workbook_in_polars(path: str) -> Timing:
    import polars as pl
    seconds, table = timed(lambda _: pl.read_excel(path, infer_schema_length=None))
    return seconds, table[:, 1:].sum().row(0)
