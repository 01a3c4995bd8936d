"""Keys, values, programs and state."""

import copy
import pickle
import signal
import threading
from collections.abc import Callable
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

import lastx
from lastx import Calculator

ENDLESS = "LBL A\n1\n+\nGTO A"


def after(model: str, keys: str) -> Calculator:
    calculator = Calculator(model)
    calculator.keys(keys)
    return calculator


@pytest.mark.parametrize(
    ("model", "keys", "value"),
    [
        ("11c", "2 sqrt", Decimal("1.414213562")),
        ("65", "2 ENTER 3 y^x", Decimal("8.000000002")),
        ("9100a", "1.5e-40", Decimal("1.5e-40")),
        ("16c", "0 WSIZE UNSGN 0 NOT", 2**64 - 1),
        ("16c", "DEC -5", -5),
        ("16c", "FLOAT 2 1.5", Decimal("1.5")),
        ("12c", "2024-06-15 ENTER 30 DATE", date(2024, 7, 15)),
        ("15c", "0.1 ENTER -0.3 f I", 0.1 - 0.3j),
        ("15c", "1 ENTER 2 DIM A 7 STO MATRIX A RCL MATRIX A", [[Decimal(7), Decimal(7)]]),
    ],
)
def test_a_result_has_its_own_type(model: str, keys: str, value: lastx.Value) -> None:
    found = after(model, keys).value
    assert (found, type(found)) == (value, type(value))


def test_memory_is_read_by_name() -> None:
    calculator = after("11c", "RAD SF 1 1 ENTER 2 ENTER 3 ENTER 4 STO .5 STO I CHS x^2")
    assert calculator.stack == (16, 3, 2, 1)
    assert (calculator.y, calculator.z, calculator.t, calculator.last_x) == (3, 2, 1, -4)
    assert calculator.registers[".5"] == calculator.registers["I"] == 4
    assert calculator.flags == {"0": False, "1": True}
    assert calculator.modes["angle"] == "RAD"
    assert Calculator("9100b").t is None


def test_values_are_keyed_and_never_taken_for_keys() -> None:
    calculator = Calculator("12c")
    assert calculator.keys("{a} {b} DDYS", a=date(2024, 1, 1), b="2024-03-01") == "60.00"
    with pytest.raises(lastx.KeysError, match="in column `a`, `1 ENTER` cannot be keyed"):
        calculator.keys("{a}", a="1 ENTER")
    with pytest.raises(TypeError, match="the keys name"):
        calculator.keys("{a}", b=1)


def test_an_error_carries_its_cause_and_place() -> None:
    calculator = Calculator("11c")
    calculator.load_program("LBL A\n1/x")
    with pytest.raises(lastx.CalculatorError) as caught:
        calculator.keys("π CLx GSB A 5")
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.signal, error.cause, error.line) == ("Error 0", "division by zero", "002")
    assert error.span == (10, 11)
    assert calculator.display == "Error 0"
    assert calculator.keys("4 GSB A") == "0.2500"


def test_nothing_is_pressed_if_a_word_is_no_key() -> None:
    calculator = Calculator("12c")
    with pytest.raises(lastx.KeysError, match="did you mean `AMORT`"):
        calculator.keys("5 amortt")
    assert calculator == Calculator("12c")


def test_doubtful_keys_warn_where_they_were_written() -> None:
    with pytest.warns(lastx.InputWarning, match="is read as 2") as caught:
        Calculator("12c").keys("2.000 [PMT]")
    assert caught[0].filename == __file__


def test_unknown_models_and_devices_are_refused() -> None:
    with pytest.raises(ValueError, match="choose 16c"):
        Calculator("41c")
    with pytest.raises(ValueError, match="takes no device"):
        Calculator("12c", devices=["printer"])


def test_the_printer_prints() -> None:
    calculator = Calculator("9100b", devices=["printer"])
    calculator.keys("42 PRINT")
    assert "42" in "".join(calculator.paper)


@pytest.mark.parametrize("model", lastx.models().values(), ids=list(lastx.models()))
def test_every_program_loads_and_lists(model: lastx.Model, tmp_path: Path) -> None:
    for listing in model.programs.values():
        first, second = Calculator(model.name), Calculator(model.name)
        first.load_program(listing)
        (tmp_path / "listing").write_text(first.listing(), "utf-16")
        second.load_program(tmp_path / "listing")
        assert first.program == second.program != []


def test_a_bad_listing_names_its_line() -> None:
    with pytest.raises(lastx.ListingError) as caught:
        Calculator("11c").load_program("001 LBL A\n002 SIN\n003 FROB\n004 RTN")
    assert caught.value.line == 3


def test_a_limit_stops_an_endless_program() -> None:
    calculator = Calculator("11c", max_steps=10_000)
    calculator.load_program(ENDLESS)
    with pytest.raises(lastx.StepLimitError):
        calculator.keys("GSB A")


def test_the_limit_is_exact() -> None:
    calculator = Calculator("11c", max_steps=5)
    calculator.load_program("LBL A\n1\n+\n1\n+\nRTN")
    with pytest.raises(lastx.StepLimitError):
        calculator.keys("0 GSB A")
    assert calculator.x == 2
    calculator.max_steps = 6
    assert calculator.keys("0 GSB A") == "2.0000"
    with pytest.raises(ValueError, match="max_steps is -1"):
        Calculator("11c", max_steps=-1)


@pytest.mark.parametrize(
    "run",
    [lambda it: it.keys("GSB A"), lambda it: it.each("{x} GSB A", {"x": [1, 2]}, errors="ignore")],
)
def test_ctrl_c_stops_an_endless_program(run: Callable[[Calculator], object]) -> None:
    calculator = Calculator("11c")
    calculator.load_program(ENDLESS)
    # The timer's thread can run only if the program lets go of the interpreter.
    timer = threading.Timer(0.2, signal.raise_signal, [signal.SIGINT])
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    timer.start()
    with pytest.raises(KeyboardInterrupt):
        run(calculator)
    signal.signal(signal.SIGINT, previous)
    assert calculator.keys("CLx 2 ENTER 3 +") == "5.0000"


def test_copies_are_equal_and_independent() -> None:
    calculator = after("15c", "5 STO 3 1.5")
    for twin in calculator.copy(), copy.copy(calculator), pickle.loads(pickle.dumps(calculator)):
        assert twin == calculator
        twin.keys("STO 3")
        assert twin != calculator


def test_a_state_file_is_never_written_over_another_file(tmp_path: Path) -> None:
    path = tmp_path / "file"
    for text in "my notes", Calculator("11c").save():
        path.write_text(text)
        with pytest.raises(lastx.StateError):
            Calculator.read("12c", path)
        with pytest.raises(lastx.StateError):
            Calculator("12c").write(path)
        assert path.read_text() == text


def test_one_device_needs_no_list() -> None:
    assert Calculator("9100b", devices="plotter") == Calculator("9100b", devices=["plotter"])
