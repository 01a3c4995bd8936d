/** The library in Node.js, where the manual's examples leave off. */

import { readdirSync, readFileSync } from "node:fs";

import { expect, test } from "./installed";

const MORTGAGE = "30 12* 6.5 12/ 300000 PV PMT";
const ENDLESS = "LBL A\n1\n+\nGTO A";

function thrownBy(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

test("every model adds, and comes back from its state", ({ lastx }) => {
  expect(lastx.models()).toEqual(expect.arrayContaining(["12c", "15c", "65", "9100a"]));
  for (const model of lastx.models()) {
    const calculator = new lastx.Calculator(model);
    calculator.keys("2 3 +");
    expect(calculator.stack.map(String), model).toContain("5");
    expect(lastx.Calculator.restore(model, calculator.save()).stack).toEqual(calculator.stack);
  }
});

test("the release's state files open", ({ lastx }) => {
  const folder = "../crates/core/tests/fixtures";
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const states = files.filter((file) => file.endsWith(".json"));
  expect(states).not.toEqual([]);
  for (const file of states) {
    const text = readFileSync(`${folder}/${file}`, "utf8");
    const { model } = JSON.parse(text) as { model: string };
    const calculator = lastx.Calculator.restore(model, text);
    expect(lastx.Calculator.restore(model, calculator.save()).save()).toBe(calculator.save());
  }
});

test("words keep all 64 bits, in and out", ({ lastx }) => {
  const calculator = new lastx.Calculator("HP-16C");
  expect(calculator.x).toBe(0n);
  calculator.keys("DEC 0 WSIZE UNSGN");
  expect(calculator.each("{a} 1 +", { a: [2n ** 64n - 2n] })).toEqual([2n ** 64n - 1n]);
  calculator.keys("2's 5 CHS");
  expect(calculator.x).toBe(-5n);
});

test("a copy goes its own way, and so does each row", ({ lastx }) => {
  const calculator = new lastx.Calculator("12c");
  calculator.keys("7 STO 1");
  calculator.copy().keys("8 STO 1");
  expect(calculator.each("{a} STO + 1 RCL 1", { a: Float64Array.of(0.1, NaN, 1 / 3) })).toEqual([
    "7.1",
    null,
    "7.333333333",
  ]);
  expect(calculator.registers["1"]).toBe("7");
});

test("a number keeps its value in any base, and a string is digits", ({ lastx }) => {
  const calculator = new lastx.Calculator("16c");
  expect(calculator.each("HEX {a}", { a: [10, 10n, -10, "10"] })).toEqual([10n, 10n, -10n, 16n]);
  expect(calculator.each("BIN {a}", { a: Uint8Array.of(0, 1, 5) })).toEqual([0n, 1n, 5n]);
  expect(calculator.each("FLOAT 2 {a}", { a: [10, 2.5] })).toEqual(["10", "2.5"]);
});

test("a column may be of short floats, have blanks, or be one value", ({ lastx }) => {
  const calculator = new lastx.Calculator("12c");
  const columns = { a: Float32Array.of(6.1, NaN, 1), b: ["1", "1", ""], c: 2 };
  expect(calculator.each("{a} {b} * {c} *", columns)).toEqual(["12.2", null, null]);
  expect(lastx.npv({ i: 0, flows: Float32Array.of(-100, 120.1) })).toBe("20.1");
});

test("a column is found in any case and spacing, and a row can give its error", ({ lastx }) => {
  const calculator = new lastx.Calculator("12c");
  const [half, failure] = calculator.each(
    "{loan term} 1/x",
    { Loan_Term: [2, 0] },
    { errors: "return" },
  );
  expect(half).toBe("0.5");
  expect(failure).toMatchObject({ name: "CalculatorError", signal: "Error 0", row: 1 });
  expect(calculator.each("{a}", { A: [1], a: [2] })).toEqual(["2"]);
});

test("a day may be a Temporal.PlainDate", ({ lastx }) => {
  const [start, end] = [new Temporal.PlainDate(2024, 1, 15), new Temporal.PlainDate(2024, 3, 15)];
  expect(lastx.daysBetween({ start, end }).actual).toBe(60);
  const calculator = new lastx.Calculator("12c");
  expect(calculator.each("{start} {end} DDYS", { start, end: [end] })).toEqual(["60"]);
});

test("the HP 9100 prints and plots on its devices", ({ lastx }) => {
  const calculator = new lastx.Calculator("9100b", { devices: ["printer", "plotter"] });
  const blank = calculator.plot;
  calculator.keys("[PRINT=X] 7 PRINT FMT DOWN 500 UP 500 FMT DOWN");
  expect(calculator.paper.map((line) => line.trim())).toEqual([expect.stringMatching(/^7\./)]);
  expect(calculator.plot).toContain("<svg");
  expect(calculator.plot).not.toBe(blank);
  expect(new lastx.Calculator("9100b").plot).toBeNull();
});

test("doubtful keys are told of, and not pressed", ({ lastx }) => {
  const calculator = new lastx.Calculator("12c");
  expect(calculator.warningFor("2.000 PMT")).toContain("`2.000` is read as 2");
  expect(calculator.warningFor("2000 PMT")).toBeNull();
  expect(() => calculator.warningFor("PMTT")).toThrow(lastx.KeysError);
  expect(calculator.x).toBe("0");
});

test("errors carry their causes and places", ({ lastx }) => {
  const calculator = new lastx.Calculator("11c");
  const keys = "2 π × SINN";
  const misspelt = thrownBy(() => calculator.keys(keys));
  expect(misspelt).toBeInstanceOf(lastx.KeysError);
  expect(misspelt).toMatchObject({ span: [6, 10], hint: expect.stringContaining("`SIN`") });

  calculator.loadProgram("LBL A\n0\n/");
  expect(thrownBy(() => calculator.keys("GSB A"))).toMatchObject({
    name: "CalculatorError",
    signal: "Error 0",
    cause: "division by zero",
    line: "003",
  });
  const listing = thrownBy(() => calculator.loadProgram("LBL A\nSINN\nRTN"));
  expect(listing).toMatchObject({ name: "ListingError", line: 2 });
  expect(thrownBy(() => calculator.each("1 {a} /", { a: [1, 0] }))).toMatchObject({ row: 1 });
  expect(() => lastx.Calculator.restore("12c", calculator.save())).toThrow(lastx.StateError);
  expect(() => lastx.Calculator.restore("12c", "{")).toThrow(lastx.StateError);
  expect(() => calculator.schedule()).toThrow("no loan registers");
});

test("an endless program is bounded or aborted, and the calculator goes on", async ({ lastx }) => {
  const calculator = new lastx.Calculator("11c");
  calculator.loadProgram(ENDLESS);
  expect(() => calculator.keys("GSB A", { maxSteps: 3000 })).toThrow(lastx.StepLimitError);
  expect(() => calculator.each("{a} GSB A", { a: [1] }, { maxSteps: 9 })).toThrow("row 0");

  const stopping = new AbortController();
  const running = calculator.keysAsync("GSB A", { signal: stopping.signal });
  expect(() => calculator.keys("1")).toThrow("busy");
  setTimeout(() => stopping.abort(new Error("enough")));
  await expect(running).rejects.toThrow("enough");
  expect(await calculator.keysAsync("2 3 +")).toBe("5.0000");
});

test("the finance functions give what the keys give", ({ lastx }) => {
  const calculator = new lastx.Calculator("12c");
  const after = (keys: string) => {
    calculator.keys(keys);
    return calculator.x;
  };
  const [n, i, pv] = [360, 6.5 / 12, 300_000n];
  const pmt = lastx.payment({ n, i, pv });
  expect(pmt).toBe(after(MORTGAGE));
  expect(lastx.schedule({ n, i, pv, pmt })).toEqual(calculator.schedule());
  expect(lastx.futureValue({ n: 60, i, pv, pmt })).toBe(after("60 n FV"));
  expect(lastx.presentValue({ n: 60, i, pmt, begin: true })).toBe(after("BEG 0 FV PV"));
  expect(lastx.rate({ n: 60, pv: 90_000, pmt, begin: true })).toBe(after("90000 PV i"));
  expect(lastx.periods({ i: 1, pv: 90_000, pmt, begin: true })).toBe(after("1 i n"));
});

test("a bad argument is named, and never taken for zero", ({ lastx }) => {
  const calculator = new lastx.Calculator("12c");
  const mistakes: [() => unknown, string][] = [
    [() => new lastx.Calculator("41c"), "there is no model `41c`"],
    [() => calculator.keys(5 as never), "the keys must be a string"],
    [() => calculator.keys("1", { maxSteps: -1 }), "maxSteps is -1"],
    [() => lastx.payment({ n: 1, PV: 5 } as never), "`PV` is not one of"],
    [() => lastx.payment({ n: 1, i: 1, pv: undefined }), "pv must be a number"],
    [() => lastx.payment({ n: 1, i: 1, pv: NaN }), "pv is `NaN`"],
    [() => lastx.payment({ n: 1, i: 1, begin: "false" as never }), "begin must be true or false"],
    [() => lastx.payment({ n: 1, pv: 5 } as never), "i must be a number"],
    [() => lastx.npv({ i: 1, flows: { a: 5 } as never }), "flows must be a list"],
    [() => new lastx.Calculator("12c", { devices: ["printer"] }), "takes no device `printer`"],
    [() => lastx.schedule({ n: 1, i: 1, pv: 5 } as never), "pmt must be a number"],
    [() => lastx.npv({ i: 1, flows: [-5, "1,5"] }), "flows[1] is `1,5`"],
    [() => lastx.irr({ flows: [-5, [1, 2.5]] }), "the count of flows[1] is 2.5"],
    [() => lastx.addDays({ start: "2023-02-29", days: 1 }), "start is `2023-02-29`"],
    [() => lastx.addDays({ start: new Date() as never, days: 1 }), "not a Date"],
    [() => calculator.each("{a} {b} +", { a: [1] }), "there is no column `b`"],
    [() => calculator.each("{a} {b} +", { a: [1], b: [1, 2] }), "`a` has 1, and `b` has 2"],
    [() => calculator.each("{a}", { a: 1 }), "at least one must be a column"],
    [() => calculator.each("{a}", [{ a: 1 }] as never), "an object of columns"],
    [() => calculator.each("{ab}", { AB: [1], a_b: [2] }), "several columns `ab`"],
    [() => calculator.each("{a}", { a: ["ten"] }), "row 0: in column `a`"],
  ];
  for (const [mistake, message] of mistakes) expect(mistake).toThrow(message);
});
