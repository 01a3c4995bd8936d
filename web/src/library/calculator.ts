/** A calculator as a plain object. */

import { Keys, Machine, Session } from "../../generated/lastx_wasm";
import type { Inspection, Remark } from "../core/types";
import { each } from "./columns.js";
import { modelNamed, MODELS } from "./core.js";
import { call, callWith, named, paymentsOf, revived, text, whole } from "./crossing.js";
import type { LastxError } from "./errors.js";
import type { Day, Device, ListingWarning, Matrix, Payment, Table, Value } from "./values.js";

const DEFAULT_STEPS = 10_000_000;
/** The longest that `keysAsync` keeps the event loop waiting. */
const SLICE_MS = 10;

export interface Limits {
  /** How many program steps may run before a `StepLimitError`. It may be `Infinity`. */
  maxSteps?: number;
}

/** The short name of every model: `"12c"`. */
export const models = (): string[] => MODELS.map((model) => model.name);

/** A calculator: everything that it remembers, and nothing else. */
export class Calculator {
  /** The model's short name. */
  readonly model: string;
  readonly #machine: Machine;
  #isKeying = false;

  /** A factory-fresh calculator of the model called `16c`, `hp16c` or `HP-16C`. */
  constructor(model: string, options: { devices?: readonly Device[] } = {}) {
    const { name, title, peripherals } = modelNamed(text("the model", model));
    const { devices = [] } = named(options, ["devices"]);
    this.model = name;
    this.#machine = new Machine(name);
    for (const device of [devices].flat()) {
      const place = peripherals.indexOf(device);
      if (place < 0) throw new RangeError(`the ${title} takes no device \`${device}\``);
      this.#ask((session) => {
        session.attach(place, true);
        this.#machine.restore(session.save());
      });
    }
  }

  /** The calculator in a state file. Throws a `StateError` if it cannot be read. */
  static restore(model: string, state: string): Calculator {
    const calculator = new Calculator(model);
    call(() => calculator.#machine.restore(text("the state", state)));
    return calculator;
  }

  /** The text of a state file, which the command and the page read too. */
  save(): string {
    return this.#machine.save();
  }

  /** An equal calculator that goes its own way. */
  copy(): Calculator {
    const copy = new Calculator(this.model);
    copy.#machine.imitate(this.#machine);
    return copy;
  }

  /**
   * Presses keys written as on the command line, runs any program that they start, and gives the
   * display. Throws a `KeysError`, a `CalculatorError` or, after ten million program steps, a
   * `StepLimitError`. Later keys are then not pressed.
   */
  keys(keys: string, limits: Limits = {}): string {
    const { maxSteps = DEFAULT_STEPS } = named(limits, ["maxSteps"]);
    const pressing = this.#begin(keys, maxSteps);
    try {
      while (call(() => pressing.advance(this.#machine)));
      return this.display;
    } finally {
      this.#end(pressing);
    }
  }

  /**
   * As `keys`, but the page or server stays live, and there is no limit unless one is given. An
   * aborted `signal` stops the program between two steps, and its reason is thrown.
   */
  async keysAsync(keys: string, options: Limits & { signal?: AbortSignal } = {}): Promise<string> {
    const { maxSteps = Infinity, signal } = named(options, ["maxSteps", "signal"]);
    signal?.throwIfAborted();
    const pressing = this.#begin(keys, maxSteps);
    try {
      let began = performance.now();
      while (call(() => pressing.advance(this.#machine))) {
        if (performance.now() - began < SLICE_MS) continue;
        await new Promise((resume) => setTimeout(resume));
        signal?.throwIfAborted();
        began = performance.now();
      }
      return this.display;
    } finally {
      this.#end(pressing);
    }
  }

  /** What is probably not meant in some keys, such as `2.000` for 2000, or null. None is pressed. */
  warningFor(keys: string): string | null {
    call(() => new Keys(this.#machine, text("the keys", keys), 0n)).free();
    return this.#ask((session) => {
      session.typeLine(keys);
      return session.warning() || null;
    });
  }

  /**
   * Presses keys for each row, on a copy of this calculator, and gives each `value`. A name in
   * braces stands for that column's cell. A row with a missing cell gives null. One that fails
   * throws its error, or gives null if `errors` is `"ignore"`, or the error if it is `"return"`.
   */
  each(
    keys: string,
    columns: Table,
    options?: Limits & { errors?: "throw" | "ignore" },
  ): (Value | null)[];
  each(
    keys: string,
    columns: Table,
    options: Limits & { errors: "return" },
  ): (Value | LastxError | null)[];
  each(
    keys: string,
    columns: Table,
    options: Limits & { errors?: "throw" | "ignore" | "return" } = {},
  ): (Value | LastxError | null)[] {
    const { maxSteps = DEFAULT_STEPS, errors = "throw" } = named(options, ["maxSteps", "errors"]);
    if (!["throw", "ignore", "return"].includes(errors)) {
      throw new RangeError(`errors is \`${errors}\`: not "throw", "ignore" or "return"`);
    }
    this.#mustBeIdle();
    const hasBases = typeof new Calculator(this.model).x === "bigint";
    const how = { maxSteps: steps(maxSteps), errors, hasBases };
    return each(this.#machine, text("the keys", keys), columns, how);
  }

  /** Loads a listing or a card, and gives any warnings. A `ListingError` leaves all as it was. */
  loadProgram(program: string): ListingWarning[] {
    this.#mustBeIdle();
    const warnings = call(() => this.#machine.loadProgram(text("the program", program)));
    const remarks = JSON.parse(warnings) as Remark[];
    return remarks.map(({ line, message, suggestion }) => ({ line, message, suggestion }));
  }

  /** The stored program, as text that `loadProgram` reads back. */
  listing(): string {
    return this.#machine.listing();
  }

  /** The loan in the HP-12C's registers, payment by payment. Without one, a `RangeError`. */
  schedule(): Payment[] {
    return paymentsOf(call(() => this.#machine.schedule()));
  }

  /** The display as a result to print: `-1,896.20`. */
  get display(): string {
    return this.#machine.readout();
  }

  /** What the display stands for: X, or a day after DATE. Null for a message or a program step. */
  get value(): Value | Day | null {
    return revived(this.#machine.value()) as Value | null;
  }

  /** The stack from X upwards. The HP 9100 has three levels, and the others four. */
  get stack(): [x: Value, y: Value, z: Value, t?: Value] {
    return this.#values().stack.map(([, value]) => value) as [Value, Value, Value];
  }

  get x(): Value {
    return this.stack[0];
  }

  get y(): Value {
    return this.stack[1];
  }

  get z(): Value {
    return this.stack[2];
  }

  get t(): Value | null {
    return this.stack[3] ?? null;
  }

  get lastX(): Value | null {
    return this.#values().lastX[0]?.[1] ?? null;
  }

  /** The registers, named as they are addressed: `0`, `.9`, `I`, `PV`. */
  get registers(): Readonly<Record<string, Value>> {
    return Object.freeze(Object.fromEntries(this.#values().registers));
  }

  /** The HP-15C's matrices that have elements, by letter. */
  get matrices(): Readonly<Record<string, Matrix>> {
    return Object.freeze(Object.fromEntries(this.#values().matrices)) as Record<string, Matrix>;
  }

  /** Whether each flag is set, by its number or name. */
  get flags(): Readonly<Record<string, boolean>> {
    return Object.freeze(Object.fromEntries(this.#inspect().flags.map((it) => [it.name, it.set])));
  }

  /** The settings, such as `angle` and `word_size`. */
  get modes(): Readonly<Record<string, string>> {
    const { modes } = this.#inspect();
    return Object.freeze(Object.fromEntries(modes.map((it) => [it.name, it.value])));
  }

  /** The name of each step in program memory. */
  get program(): string[] {
    return JSON.parse(this.#machine.program()) as string[];
  }

  /** The last lines on the printer's paper. */
  get paper(): string[] {
    return this.#ask((session) => session.paper());
  }

  /** The plotter's sheet as an SVG document, if there is a plotter. */
  get plot(): string | null {
    return this.#ask((session) => session.plot() ?? null);
  }

  /** Asks a copy in the page's form, so that the module need not hold a second way to answer. */
  #ask<T>(question: (session: Session) => T): T {
    return callWith(() => new Session(this.model, this.save()), question);
  }

  #inspect(): Inspection {
    return JSON.parse(this.#machine.inspect()) as Inspection;
  }

  #values() {
    type Group = [name: string, value: Value][];
    const groups = revived(this.#machine.values()) as [Group, Group, Group, Group, Group];
    const [stack, lastX, special, numbered, matrices] = groups;
    return { stack, lastX, registers: [...special, ...numbered], matrices };
  }

  #begin(keys: string, maxSteps: number): Keys {
    this.#mustBeIdle();
    const pressing = call(() => new Keys(this.#machine, text("the keys", keys), steps(maxSteps)));
    this.#isKeying = true;
    return pressing;
  }

  #end(pressing: Keys): void {
    this.#isKeying = false;
    this.#machine.rest();
    pressing.free();
  }

  #mustBeIdle(): void {
    if (this.#isKeying) throw new Error("the calculator is busy: await its keysAsync first");
  }
}

function steps(limit: number): bigint {
  const most = Number.MAX_SAFE_INTEGER;
  return BigInt(whole("maxSteps", limit === Infinity ? most : limit, 0, most));
}
