"""Keys over whole columns."""

import sys
from datetime import date
from decimal import Decimal
from typing import Any

import numpy as np
import pandas as pd
import polars as pl
import pytest

import lastx
from lastx import Calculator

JUNE = date(2024, 6, 15)


def each(keys: str, column: object, model: str = "12c") -> list[Any]:
    return Calculator(model).each(keys, {"x": column})


@pytest.mark.parametrize(
    "column",
    [
        [0.1, None],
        (Decimal("0.1"), Decimal("NaN")),
        ["0.1", " "],
        iter([np.float32(0.1), float("nan")]),
        np.array([0.1, np.nan]),
        np.array([0.1, np.nan], dtype=np.float32),
        np.ma.masked_equal([0.1, 5], 5),
        pd.Series([0.1, None], index=[7, 3]),
        pd.Series([0.1, None], dtype="Float32"),
        pd.Series([0.1, None], dtype="Float64"),
        pd.Series(["0.1", None], dtype="category"),
        pd.Series([0.1, None], dtype="float32").astype("category"),
        pl.Series([0.1, None]),
        pl.Series([0.1, None], dtype=pl.Float32),
        pl.Series([Decimal("0.1"), None]),
    ],
)
def test_a_number_is_read_as_it_prints_and_a_gap_stays_one(column: object) -> None:
    assert each("{x} 3 *", column) == [Decimal("0.3"), None]


@pytest.mark.parametrize(
    "column",
    [
        [JUNE, None],
        np.array([JUNE, "NaT"], dtype="datetime64[ns]"),
        pd.Series(pd.to_datetime(["2024-06-15 23:30+02:00", "NaT"])),
        pl.Series([JUNE, None]),
        pl.Series([JUNE, None]).cast(pl.Datetime),
    ],
)
def test_dates_are_keyed_in_the_calculators_order(column: object) -> None:
    assert each("D.MY {x} 1 DATE", column) == [date(2024, 6, 16), None]


@pytest.mark.parametrize(
    "table",
    [
        pd.DataFrame({"Loan Amount": [1, 2]}),
        pl.DataFrame({"Loan Amount": [1, 2]}),
        np.array([(1,), (2,)], dtype=[("Loan Amount", int)]),
    ],
)
def test_a_column_is_found_in_any_case_and_spacing(table: Any) -> None:
    assert Calculator("12c").each("{loan_amount} {Loan Amount} +", table) == [2, 4]
    with pytest.raises(KeyError, match="no column called `rate`"):
        Calculator("12c").each("{rate}", table)


def test_rows_agree_with_the_functions_over_several_batches() -> None:
    random = np.random.default_rng(1)
    rates, amounts = random.uniform(0, 2, 5000), random.integers(1, 10**6, 5000)
    table = {"n": 360, "i": rates, "pv": amounts}
    found = Calculator("12c").each("{n} n {i} i {pv} PV PMT", table)
    assert found == [lastx.payment(n=360, i=i, pv=pv) for i, pv in zip(rates, amounts, strict=True)]


def test_no_python_runs_for_a_row() -> None:
    def calls(rows: int) -> int:
        events: list[str] = []
        column = np.arange(rows) / 7
        sys.setprofile(lambda _frame, event, _argument: events.append(event))
        each("{x} x<>y", column)
        sys.setprofile(None)
        return len(events)

    calls(1)
    assert calls(1000) == calls(10)


def test_a_failing_row_is_raised_ignored_or_returned() -> None:
    calculator, table = Calculator("11c"), {"x": [4, 0, "four", 2]}
    with pytest.raises(lastx.CalculatorError, match="row 1: Error 0: division by zero"):
        calculator.each("{x} 1/x", table)
    assert calculator.each("{x} 1/x", table, errors="ignore", floats=True) == [
        0.25,
        None,
        None,
        0.5,
    ]
    _, zero, word, _ = calculator.each("{x} 1/x", table, errors="return")
    assert (zero.row, zero.signal, word.row, word.column) == (1, "Error 0", 2, "x")
    assert calculator == Calculator("11c")


@pytest.mark.parametrize(
    "column",
    [[True], [float("inf")], [1e200], [1j], ["6/7/2024"], np.array([5], dtype="timedelta64[ns]")],
)
def test_what_is_no_number_is_refused(column: object) -> None:
    with pytest.raises(lastx.KeysError):
        each("{x}", column)


def test_what_is_no_column_is_refused() -> None:
    for column in {0: 5.0}, {1, 2}, np.ones((2, 2)):
        with pytest.raises(TypeError, match="not one column"):
            each("{x}", column)
    with pytest.raises(ValueError, match="differ in length"):
        Calculator("12c").each("{a} {b}", {"a": [1], "b": [1, 2]})
    with pytest.raises(ValueError, match="name no column"):
        Calculator("12c").each("PMT", {"a": [1]})


def test_a_number_keeps_its_value_in_any_base() -> None:
    assert each("HEX {x}", [10, 10.0, Decimal(10), -10, "10"], "16c") == [10, 10, 10, -10, 16]
    assert each("BIN {x}", np.array([0, 1, 5]), "16c") == [0, 1, 5]
    assert each("FLOAT 2 {x}", [10, 2.5], "16c") == [10, Decimal("2.5")]


def test_flows_are_read_as_a_column_is() -> None:
    flows = [-100, 60, 60.1]
    narrow: list[Any] = [
        pd.Series(flows, dtype="float32"),
        pl.Series(flows, dtype=pl.Float32, strict=False),
    ]
    for column in narrow:
        assert lastx.npv(i=0, flows=column) == Decimal("20.1")
    frames: list[Any] = [pd.DataFrame({2024: [-5], 2025: [9]}), pl.DataFrame({"a": [-5, 9]})]
    for frame in frames:
        with pytest.raises(TypeError, match="not one column"):
            lastx.npv(i=0, flows=frame)


def test_the_functions_take_a_date_from_a_column() -> None:
    column = pd.Series(pd.to_datetime(["2024-01-31 23:00", "NaT"]))
    for start in column[0], column.to_numpy(dtype="datetime64[ns]")[0]:
        assert lastx.days_between(start, "2024-02-01").actual == 1
    with pytest.raises(ValueError, match="end is `NaT`, which is not a date"):
        lastx.days_between(column[0], column[1])


def test_single_values_alone_make_no_table() -> None:
    with pytest.raises(ValueError, match="at least one must be a column"):
        each("{x} 1 +", 3)
