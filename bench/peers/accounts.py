"""Every account's return on every calendar day, by docs/account-methods.md. The tables are read before the clock starts.

Both give the sum and the compounded total of each account's daily returns. Neither works out a bridge or costs, as Ballast does.
"""

from typing import TYPE_CHECKING

import numpy as np

from common import Timing, read, timed

if TYPE_CHECKING:
    import pandas as pd
    import polars as pl

FLOWS = ["deposit", "withdrawal"]
DIRECTIONS = {"buy": 1.0, "sell": -1.0}


def prices_in_pandas(closes: "pd.DataFrame", rates: "pd.DataFrame") -> "pd.DataFrame":
    """What one unit of each instrument, and of each currency, is worth in dollars on each calendar day."""
    import pandas as pd
    closes, rates = (table.asfreq("D").ffill() for table in (closes, rates))
    currencies = rates.assign(EUR=1.0).rdiv(rates["USD"], axis=0)
    named = closes.columns.str.extract(r"(.*) \((.*)\)")
    in_dollars = closes.set_axis(named[0], axis=1) * currencies[named[1]].to_numpy()
    return pd.concat([in_dollars, currencies], axis=1)


def returns_in_pandas(rows: "pd.DataFrame", closes: "pd.DataFrame", rates: "pd.DataFrame") -> list[list[float]]:
    """With NumPy for each account's grid of days by holdings, which is several times as quick as a pivot table."""
    table = prices_in_pandas(closes, rates)
    prices, days = np.ascontiguousarray(table.to_numpy().T), len(table)
    day = (rows["Date"] - table.index[0]).dt.days.to_numpy()
    currency, instrument = (table.columns.get_indexer(rows[name]) for name in ("Currency", "Instrument"))
    units = (rows["Units"] * rows["Type"].map(DIRECTIONS)).to_numpy()
    amount = rows["Amount"].to_numpy()
    flow = np.where(rows["Type"].isin(FLOWS), amount * prices[currency, day], 0)
    results = []
    for own in rows.groupby("Account").indices.values():
        trades = own[~np.isnan(units[own])]
        held, place = np.unique(np.concatenate([instrument[trades], currency[own]]), return_inverse=True)
        cells = place * days + np.concatenate([day[trades], day[own]])
        moves = np.bincount(cells, np.concatenate([units[trades], amount[own]]), len(held) * days)
        value = np.einsum("hd,hd->d", moves.reshape(-1, days).cumsum(axis=1), prices[held])
        paid_in, paid_out = (np.bincount(day[own], np.maximum(sign * flow[own], 0), days) for sign in (1, -1))
        capital = np.append(0, value[:-1]) + paid_in
        growth = (value + paid_out)[capital > 0] / capital[capital > 0]
        results.append([(growth - 1).sum(), growth.prod() - 1])
    return results


def in_pandas(folder: str) -> Timing:
    import pandas as pd
    rows = pd.read_csv(f"{folder}/transactions.csv", parse_dates=["Date"])
    closes, rates = read(f"{folder}/closes.csv"), read(f"{folder}/rates.csv")
    return timed(lambda _: returns_in_pandas(rows, closes, rates))


def prices_in_polars(closes: "pl.DataFrame", rates: "pl.DataFrame") -> "pl.DataFrame":
    import polars as pl
    daily = closes.join(rates, on="Date").upsample("Date", every="1d").fill_null(strategy="forward")
    currencies = {"USD": pl.lit(1.0), "EUR": pl.col("USD"), "CHF": pl.col("USD") / pl.col("CHF")}
    instruments = {heading[:-6]: pl.col(heading) * currencies[heading[-4:-1]] for heading in closes.columns[1:]}
    return daily.select("Date", **instruments, **currencies)


def returns_in_polars(rows: "pl.DataFrame", closes: "pl.DataFrame", rates: "pl.DataFrame") -> np.ndarray:
    """Each balance is repeated until its next change, and looks its prices up by position, which is quicker than a join."""
    import polars as pl
    table = prices_in_polars(closes, rates)
    days, things = len(table), pl.Enum(table.columns[1:])
    prices = table.unpivot(index="Date")["value"]

    def price_of(thing: str) -> pl.Expr:
        return pl.lit(prices).gather(pl.col(thing) * days + pl.col("day"))

    coded = rows.lazy().with_columns(
        pl.col("Instrument", "Currency").cast(things).to_physical().cast(pl.Int32),
        pl.col("Account").rank("dense"),
        day=(pl.col("Date") - table["Date"][0]).dt.total_days().cast(pl.Int32),
    )
    units = pl.col("Units") * pl.col("Type").replace_strict(DIRECTIONS, default=None)
    moves = pl.concat([
        coded.select("Account", "day", thing="Instrument", moved=units).drop_nulls(),
        coded.select("Account", "day", thing="Currency", moved="Amount"),
    ])
    position = ["Account", "thing"]
    values = (
        moves.sort(*position, "day")
        .with_columns(
            held=pl.col("moved").cum_sum().over(position),
            until=pl.col("day").shift(-1, fill_value=days).over(position),
        )
        .filter(pl.col("until") > pl.col("day"))
        .select(*position, "held", day=pl.int_ranges("day", "until", dtype=pl.Int32))
        .explode("day")
        .select("Account", "day", value=pl.col("held") * price_of("thing"))
        .group_by("Account", "day")
        .sum()
    )
    flows = (
        coded.filter(pl.col("Type").is_in(FLOWS))
        .with_columns(flow=pl.col("Amount") * price_of("Currency"))
        .group_by("Account", "day")
        .agg(paid_in=pl.col("flow").clip(0).sum(), paid_out=(-pl.col("flow")).clip(0).sum())
    )
    capital = pl.col("value").shift(fill_value=0).over("Account") + pl.col("paid_in")
    return (
        values.join(flows, on=["Account", "day"], how="left")
        .fill_null(0)
        .sort("Account", "day")
        .with_columns(growth=pl.when(capital > 0).then((pl.col("value") + pl.col("paid_out")) / capital))
        .group_by("Account", maintain_order=True)
        .agg(total=(pl.col("growth") - 1).sum(), linked=pl.col("growth").product() - 1)
        .drop("Account")
        .collect()
        .to_numpy()
    )


def in_polars(folder: str) -> Timing:
    import polars as pl
    names = ("transactions", "closes", "rates")
    rows, closes, rates = (pl.read_csv(f"{folder}/{name}.csv", try_parse_dates=True) for name in names)
    return timed(lambda _: returns_in_polars(rows, closes, rates))
