"""A table's columns as lists, by one call to whichever library holds them."""

from collections.abc import Iterable, Mapping, Sequence
from collections.abc import Set as AbstractSet
from typing import Any, Protocol

# As Python's own types, these would gain stray digits or become counts of nanoseconds.
READ_AS_TEXT = ("float16", "float32", "float[", "datetime64", "timedelta64")


class Table(Protocol):
    """A dict of columns, a pandas or polars DataFrame, or a NumPy array of records."""

    def __getitem__(self, name: Any, /) -> Any: ...


def columns(table: Table, names: Sequence[str]) -> list[list[object]]:
    """A list for each name, all of one length. A single value stands for itself in every row."""
    found = {name: table[label(table, name)] for name in names}
    lists = {name: cells(name, column) for name, column in found.items() if is_column(column)}
    lengths = {name: len(column) for name, column in lists.items()}
    if not names:
        raise ValueError("the keys name no column; put a column's name in braces: '{rate} 12/'")
    if not lengths:
        raise ValueError(f"each of {list(found)} is a single value; at least one must be a column")
    rows = max(lengths.values())
    if min(lengths.values()) != rows:
        raise ValueError(f"the columns differ in length: {lengths}")
    return [lists[name] if name in lists else [found[name]] * rows for name in names]


def label(table: object, name: str) -> object:
    """The label with exactly this name or, failing that, with it in any case and spacing."""
    known = labels(table)
    matches = [it for it in known if str(it) == name]
    matches = matches or [it for it in known if plain(str(it)) == plain(name)]
    if len(matches) != 1:
        how_many = "several columns" if matches else "no column"
        raise KeyError(f"the table has {how_many} called `{name}`; it has {known}")
    return matches[0]


def labels(table: object) -> list[object]:
    if isinstance(table, Mapping):
        return list(table)
    records = getattr(getattr(table, "dtype", None), "names", None)
    found = getattr(table, "columns", records)
    if found is None:
        raise TypeError(f"a {type(table).__name__} has no named columns; give a dict of them")
    return list(found)


def plain(name: str) -> str:
    return "".join(name.casefold().replace("_", "").replace("-", "").split())


def is_column(value: object) -> bool:
    is_single = isinstance(value, str | bytes) or getattr(value, "ndim", 1) == 0
    return isinstance(value, Iterable) and not is_single


def cells(name: str, column: Any) -> list[Any]:
    is_flat = len(getattr(column, "shape", [0])) == 1
    if isinstance(column, Mapping | AbstractSet) or not is_flat:
        raise TypeError(f"`{name}` is a {type(column).__name__}, not one column of values in order")
    categories: Any = getattr(getattr(column, "dtype", None), "categories", None)
    if is_read_as_text(categories):
        column = column.astype(categories.dtype)
    if is_read_as_text(column):
        column = column.astype(str) if hasattr(column, "astype") else column.cast(str)
    to_list = getattr(column, "tolist", None) or getattr(column, "to_list", None)
    return list(to_list() if to_list else column)


def is_read_as_text(column: object) -> bool:
    return str(getattr(column, "dtype", "")).lower().startswith(READ_AS_TEXT)
