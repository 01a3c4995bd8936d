/** Arguments on their way into the module, which takes them on trust, and its answers. */

import type { Remark, View } from "../core/types";
import { CalculatorError, KeysError, ListingError, StateError, StepLimitError } from "./errors";
import type { Payment, PlainDate } from "./values";

/** As `crates/wasm/src/library/failure.rs` throws it. */
interface Failure {
  message: string;
  kind:
    | { Calculator: NonNullable<View["fault"]> }
    | { Keys: Pick<KeysError, "span" | "hint"> }
    | { StepLimit: null }
    | { Listing: Remark }
    | { State: null }
    | { Argument: null };
}

function errorOf({ message, kind }: Failure): Error {
  if ("Calculator" in kind) {
    const { signal, cause, line } = kind.Calculator;
    return new CalculatorError(message, signal, cause, line);
  }
  if ("Keys" in kind) return new KeysError(message, kind.Keys.span, kind.Keys.hint);
  if ("StepLimit" in kind) return new StepLimitError(`${message}; maxSteps sets the limit`);
  if ("Listing" in kind) {
    return new ListingError(message, kind.Listing.line, kind.Listing.suggestion);
  }
  return "State" in kind ? new StateError(message) : new RangeError(message);
}

/** Calls into the module, and throws its refusal as an error of the right class. */
export function call<T>(action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    throw typeof thrown === "string" ? errorOf(JSON.parse(thrown) as Failure) : thrown;
  }
}

/** As `call`, with an object of the module's that is freed afterwards. */
export function callWith<O extends { free(): void }, T>(make: () => O, use: (it: O) => T): T {
  const object = call(make);
  try {
    return call(() => use(object));
  } finally {
    object.free();
  }
}

/** Reads JSON that holds typed values. */
export const revived = (json: string): unknown =>
  JSON.parse(json, (_, it: { word?: string } | null) => (it?.word ? BigInt(it.word) : it));

export const paymentsOf = (json: string) => (JSON.parse(json) as { payments: Payment[] }).payments;

function refuse(name: string, wanted: string, value: unknown): never {
  const found = value instanceof Date ? "a Date" : value === null ? "null" : typeof value;
  throw new TypeError(`${name} must be ${wanted}, not ${found}`);
}

export const text = (name: string, value: unknown): string =>
  typeof value === "string" ? value : refuse(name, "a string", value);

export const flag = (name: string, value: unknown = false): boolean =>
  typeof value === "boolean" ? value : refuse(name, "true or false", value);

/** A number crosses as the shortest digits that stand for it, so 0.1 is exactly a tenth. */
export const amount = (name: string, value: unknown): string =>
  typeof value === "string" || typeof value === "number" || typeof value === "bigint"
    ? String(value)
    : refuse(name, "a number, a bigint or a string", value);

/** The elements of a list. Those of a `Float32Array` would gain stray digits as they stand. */
export const elements = (list: Iterable<unknown> | ArrayLike<unknown>): unknown[] =>
  list instanceof Float32Array ? Array.from(list, asWritten) : Array.from(list);

/** The number with the fewest digits that is stored as this 32-bit float. */
function asWritten(single: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(single.toPrecision(digits));
    if (Math.fround(short) === single) return short;
  }
  return single;
}

/** A `Date` is refused: it is an instant, whose day depends on where the program runs. */
export const day = (name: string, value: unknown): string =>
  typeof value === "string" || isPlainDate(value)
    ? String(value)
    : refuse(name, 'a string such as "2024-06-15", or a Temporal.PlainDate', value);

/** Asked without `Temporal` itself, which not every browser has. */
export const isPlainDate = (value: unknown): value is PlainDate =>
  Object.prototype.toString.call(value) === "[object Temporal.PlainDate]";

export function whole(name: string, value: unknown, least: number, most: number): number {
  if (typeof value !== "number") refuse(name, "a number", value);
  if (Number.isInteger(value) && least <= value && value <= most) return value;
  throw new RangeError(`${name} is ${value}: not a whole number from ${least} to ${most}`);
}

/** Refuses a name that is not known, since a misspelt `pv` would silently count as zero. */
export function named<T extends object>(given: T, names: string[]): T {
  const value: unknown = given;
  if (typeof value !== "object" || !value) refuse("the arguments", "in an object", value);
  const stranger = Object.keys(given).find((name) => !names.includes(name));
  if (stranger === undefined) return given;
  throw new TypeError(`\`${stranger}\` is not one of ${names.join(", ")}`);
}
