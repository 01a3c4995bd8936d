"""A calculator of any model."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable
from datetime import date
from typing import Any, Literal, NamedTuple

from . import _native
from ._columns import Table, columns
from ._errors import InputWarning
from ._values import Matrix, Number, Payment, Value, numbered


class Model(NamedTuple):
    """A model of calculator, with the listings of its built-in programs by name."""

    name: str
    title: str
    summary: str
    programs: dict[str, str]


def models() -> dict[str, Model]:
    """Every model, by the name that `Calculator` takes."""
    return {it[0]: Model(*it[:3], dict(it[3])) for it in _native.models()}


class Calculator:
    """A factory-fresh calculator: `Calculator("12c")`.

    A program runs until it stops, or Ctrl+C is pressed, or it has taken `max_steps` steps.
    `devices` are those of the HP 9100: "printer", "plotter" and "extended-memory".
    """

    __module__ = "lastx"

    def __init__(
        self, model: str, *, max_steps: int | None = None, devices: Iterable[str] = ()
    ) -> None:
        if max_steps is not None and max_steps < 0:
            raise ValueError(f"max_steps is {max_steps}, which is below zero")
        self._machine = _native.Machine(model)
        self.max_steps = max_steps
        for device in [devices] if isinstance(devices, str) else devices:
            self._machine.attach(device)

    def keys(self, keys: str, /, **values: Number | date) -> str:
        """Press keys written as on the command line, and give what the display then shows.

        A name in braces stands for one of the `values`. Keys after an error are not pressed.
        """
        if not values:
            return self._machine.keys(keys, self.max_steps, _warn)
        template = _native.Template(self._machine, keys)
        if set(template.names()) != set(values):
            raise TypeError(f"the keys name {template.names()}, and are given {list(values)}")
        for doubt in template.warnings(self._machine):
            _warn(doubt)
        return template.press(
            self._machine, [values[it] for it in template.names()], self.max_steps
        )

    def each(
        self,
        keys: str,
        table: Table,
        *,
        errors: Literal["raise", "ignore", "return"] = "raise",
        floats: bool = False,
    ) -> list[Any]:
        """Press the keys for each row of a table, and give the `value` that each leaves.

        A column's name in braces stands for its cell. Every row starts from a copy of this
        calculator. A row with a missing cell gives None. One that fails raises its error, or with
        `errors="ignore"` gives None, or with `errors="return"` gives the error. With `floats`,
        numbers are floats, not Decimals.
        """
        if errors not in ("raise", "ignore", "return"):
            raise ValueError(f"errors is {errors!r}, not 'raise', 'ignore' or 'return'")
        template = _native.Template(self._machine, keys)
        for doubt in template.warnings(self._machine):
            _warn(doubt)
        cells = columns(table, template.names())
        results: list[Any] = []
        template.each(self._machine, cells, results, errors, floats, self.max_steps)
        return results

    @property
    def model(self) -> str:
        """The model's name: "12c"."""
        return self._machine.model()

    @property
    def display(self) -> str:
        """What the display shows."""
        return self._machine.display()

    @property
    def value(self) -> Value:
        """The result with all its digits: X, or the `date` that DATE has just shown."""
        return self._machine.value()

    @property
    def stack(self) -> tuple[Value, ...]:
        """The stack from X upwards."""
        return tuple(self._machine.inspect()["stack"].values())

    @property
    def x(self) -> Value:
        """The X register."""
        return self.stack[0]

    @property
    def y(self) -> Value:
        """The Y register."""
        return self.stack[1]

    @property
    def z(self) -> Value:
        """The Z register."""
        return self.stack[2]

    @property
    def t(self) -> Value | None:
        """The T register, which the HP 9100 lacks."""
        return self._machine.inspect()["stack"].get("t")

    @property
    def last_x(self) -> Value | None:
        """LAST X, which the HP 9100 lacks."""
        return self._machine.inspect()["last_x"].get("last_x")

    @property
    def registers(self) -> dict[str, Value]:
        """A copy of the registers, named as they are addressed: "0", ".9", "I", "PV"."""
        return self._machine.inspect()["registers"]

    @property
    def matrices(self) -> dict[str, Matrix]:
        """A copy of the matrices that have elements, by letter."""
        return self._machine.inspect()["matrices"]

    @property
    def flags(self) -> dict[str, bool]:
        """Whether each flag is set."""
        return dict(self._machine.inspect()["flags"])

    @property
    def modes(self) -> dict[str, str]:
        """The settings, such as "angle" and "word_size"."""
        return dict(self._machine.inspect()["modes"])

    @property
    def program(self) -> list[str]:
        """The name of each step in program memory."""
        return self._machine.program()

    @property
    def paper(self) -> list[str]:
        """The last lines on the printer's paper."""
        return self._machine.paper()

    @property
    def plot(self) -> str | None:
        """The plotter's sheet as an SVG document, if there is a plotter."""
        return self._machine.plot()

    def load_program(self, program: str | os.PathLike[str]) -> None:
        """Replace the program with a listing or a card: its text, or the `Path` of its file."""
        file = program.encode() if isinstance(program, str) else _read(program)
        for doubt in self._machine.load_program(file):
            _warn(doubt)

    def listing(self) -> str:
        """The program as text that `load_program` reads."""
        return self._machine.listing()

    def schedule(self) -> list[Payment]:
        """Amortize the loan in the HP-12C's registers, payment by payment."""
        return numbered(self._machine.schedule())

    def save(self) -> str:
        """The whole memory, as the text of a state file."""
        return self._machine.save()

    @classmethod
    def restore(cls, model: str, state: str | bytes, *, max_steps: int | None = None) -> Calculator:
        """The calculator that `save` gave this text."""
        calculator = cls(model, max_steps=max_steps)
        file = state.encode() if isinstance(state, str) else state
        calculator._machine = _native.Machine.restore(model, file)
        return calculator

    def write(self, path: str | os.PathLike[str]) -> None:
        """Write a state file at one stroke. A file that holds anything else is not replaced."""
        self._machine.write(path)

    @classmethod
    def read(
        cls, model: str, path: str | os.PathLike[str], *, max_steps: int | None = None
    ) -> Calculator:
        """The calculator in a state file, such as `lastx --state` keeps."""
        return cls.restore(model, _read(path), max_steps=max_steps)

    def copy(self) -> Calculator:
        """Another calculator in the same state."""
        twin = type(self)(self.model, max_steps=self.max_steps)
        twin._machine = self._machine.copy()
        return twin

    def __getstate__(self) -> tuple[str, str, int | None]:
        return self.model, self.save(), self.max_steps

    def __setstate__(self, state: tuple[str, str, int | None]) -> None:
        model, text, self.max_steps = state
        self._machine = _native.Machine.restore(model, text.encode())

    def __eq__(self, other: object) -> bool:
        return self._machine == other._machine if isinstance(other, Calculator) else NotImplemented

    def __repr__(self) -> str:
        return f"<lastx.Calculator {self.model}: {self.display!r}>"


def _warn(doubt: str) -> None:
    warnings.warn(doubt, InputWarning, stacklevel=3)


def _read(path: str | os.PathLike[str]) -> bytes:
    """A file, or just enough of an overlong one to have it refused."""
    with open(path, "rb") as file:  # noqa: PTH123 - importing pathlib would slow the command
        return file.read(_native.MAX_FILE_BYTES + 1)
