/** Keys over whole columns. */

import { Rows, type Machine } from "../../generated/lastx_wasm";
import { amount, call, callWith, elements, isPlainDate, revived } from "./crossing";
import { LastxError } from "./errors";
import type { Amount, PlainDate, Value } from "./values";

type Columns = Record<string, unknown>;

interface How {
  maxSteps: bigint;
  errors: "throw" | "ignore" | "return";
  /** Whether the model reads digits in a base that may not be ten. */
  hasBases: boolean;
}

export function each(
  start: Machine,
  keys: string,
  columns: Columns,
  { maxSteps, errors, hasBases }: How,
): (Value | LastxError | null)[] {
  if (Array.isArray(columns)) {
    throw new TypeError("the table must be an object of columns, not an array: { rate: [4, 5] }");
  }
  return callWith(
    () => new Rows(start, keys),
    (rows) => {
      const used = rows.names().map((name) => ({ name, column: columnNamed(columns, name) }));
      return Array.from({ length: commonLength(used) }, (_, row) => {
        const cells = used
          .map(({ column }) => (Array.isArray(column) ? column[row] : column))
          .map((cell) => (isPlainDate(cell) ? String(cell) : cell));
        if (cells.some(isMissing)) return null;
        const texts = used.map(({ name }, at) =>
          amount(`${name}[${row}]`, hasBases ? inAnyBase(cells[at]) : cells[at]),
        );
        try {
          return revived(call(() => rows.row(start, texts, maxSteps))) as Value | null;
        } catch (error) {
          if (!(error instanceof LastxError)) throw error;
          Object.assign(error, { row, message: `row ${row}: ${error.message}` });
          if (errors === "throw") throw error;
          return errors === "return" ? error : null;
        }
      });
    },
  );
}

const isMissing = (cell: unknown) =>
  typeof cell === "string"
    ? !cell.trim()
    : cell === null || cell === undefined || Number.isNaN(cell);

/** Only a string is digits of the present base. A whole number keeps its value in any. */
function inAnyBase(cell: unknown): unknown {
  const isWhole = typeof cell === "bigint" || (typeof cell === "number" && Number.isInteger(cell));
  if (!isWhole || (-1 <= cell && cell <= 1)) return cell;
  return BigInt(cell).toString(16).replace(/^-?/, "$&0x");
}

/** A column's cells, or the one value that stands in every row. */
function columnNamed(columns: Columns, name: string): unknown[] | Amount | PlainDate {
  const column = columns[labelOf(Object.keys(columns), name)];
  if (Array.isArray(column) || ArrayBuffer.isView(column))
    return elements(column as ArrayLike<unknown>);
  if (typeof column === "string" || typeof column === "number" || typeof column === "bigint")
    return column;
  if (isPlainDate(column)) return column;
  throw new TypeError(`the column \`${name}\` must be an array, a typed array or one value`);
}

/** The label with exactly this name or, failing that, with it in any case and spacing. */
function labelOf(labels: string[], name: string): string {
  const plain = (text: string) => text.toLowerCase().replace(/[\s_-]/g, "");
  const [label, other] = labels.includes(name)
    ? [name]
    : labels.filter((it) => plain(it) === plain(name));
  if (label !== undefined && other === undefined) return label;
  const count = label === undefined ? "is no column" : "are several columns";
  throw new RangeError(`there ${count} \`${name}\` among ${labels.join(", ")}`);
}

function commonLength(used: { name: string; column: unknown }[]): number {
  const lists = used.flatMap(({ name, column }) =>
    Array.isArray(column) ? { name, length: column.length } : [],
  );
  const [first] = lists;
  if (!used.length)
    throw new RangeError("the keys name no column; put its name in braces: {rate} 12/");
  if (!first)
    throw new RangeError("the keys name only single values; at least one must be a column");
  const other = lists.find(({ length }) => length !== first.length);
  if (!other) return first.length;
  const lengths = [first, other].map(({ name, length }) => `\`${name}\` has ${length}`);
  throw new RangeError(`the columns differ in length: ${lengths.join(", and ")}`);
}
