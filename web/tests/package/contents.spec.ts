/** What the tarball holds, and the examples that come with it. */

import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

import { expect, expectNode, test } from "./installed";

/** The JavaScript of a document, as one program in which `EXPRESSION; // VALUE` is an assertion. */
function examplesIn(document: string): string {
  const blocks = [...readFileSync(document, "utf8").matchAll(/^```js\r?\n(.*?)^```/gms)];
  const program = blocks.map(([, block]) => block).join("\n");
  const asserted = program.replace(/^(.+); \/\/ (.+)$/gm, "same($1, $2);");
  expect(asserted).not.toBe(program);
  return asserted;
}

const DOCUMENTS = { manual: "../docs/javascript.md", readme: "package/README.md" };

test("the package has its licences, its README, and the page's module", ({ project }) => {
  const read = (file: string) => readFileSync(path.join(project, "node_modules/lastx", file));
  for (const licence of ["LICENSE-APACHE", "LICENSE-MIT"]) {
    expect(read(licence)).toEqual(readFileSync(`../${licence}`));
  }
  expect(String(read("dist/licences.txt"))).toContain("preact");
  expect(String(read("dist/font-licence.txt"))).toContain("Open Font License");
  expect(String(read("README.md"))).toContain("<lastx-calculator");
  const { version } = JSON.parse(String(read("package.json"))) as { version: string };
  expect(readFileSync("../Cargo.toml", "utf8")).toContain(`\nversion = "${version}"`);
  expect(read("dist/lastx_wasm_bg.wasm").equals(readFileSync("generated/lastx_wasm_bg.wasm"))).toBe(
    true,
  );
});

for (const [name, document] of Object.entries(DOCUMENTS)) {
  test(`the examples of the ${name} hold in Node.js`, ({ project }) => {
    const opening = 'import { deepStrictEqual as same } from "node:assert";\n';
    writeFileSync(path.join(project, `${name}.js`), opening + examplesIn(document));
    expectNode(project, `${name}.js`);
  });
}

test("the types suit the examples, and refuse mistakes", ({ project }) => {
  const files = {
    "manual.ts": `declare function same<T>(found: T, wanted: NoInfer<T>): void;
      ${examplesIn(DOCUMENTS.manual)}`,
    "mistakes.ts": `import "lastx/element";
      import { Calculator, payment } from "lastx";
      const readout: string = document.createElement("lastx-calculator").readout;
      // @ts-expect-error PMT is what is to be found.
      payment({ n: 12, pmt: readout });
      // @ts-expect-error X is never a float.
      const x: number = new Calculator("12c").x;`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(project, name), text);
  const compiler = path.resolve("node_modules/@typescript/native/bin/tsc");
  const options = "--noEmit --strict --module nodenext --target es2022".split(" ");
  expectNode(project, compiler, ...options, ...Object.keys(files));
});
