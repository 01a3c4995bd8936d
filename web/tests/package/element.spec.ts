/** `<lastx-calculator>` in somebody else's page. */

import { readFileSync } from "node:fs";

import type { Locator, Page } from "@playwright/test";

import { SCREENS } from "../calculator";
import { expectAccessible } from "../steps";
import { expect, test } from "./host";

const tag = (attributes: string) => `<lastx-calculator ${attributes}></lastx-calculator>`;
const elementAt = (page: Page, index: number) => page.locator("lastx-calculator").nth(index);
const displayOf = (element: Locator) => element.getByRole("status", { name: "Display" });
const button = (element: Locator, name: string) => element.getByRole("button", { name });

async function click(element: Locator, keys: string): Promise<void> {
  for (const key of keys.split(" ")) await element.locator(`.key[data-key="${key}"]`).click();
}

test("each has its own memory, and only the keys that are typed in it", async ({ page, visit }) => {
  await visit(tag('model="12c"').repeat(2));
  const [first, second] = [elementAt(page, 0), elementAt(page, 1)];
  const host = page.locator("html");
  await page.keyboard.type("8");
  await click(first, "6 ENTER");
  await page.keyboard.type("7*");
  await click(second, "5");
  await page.keyboard.press("Enter");
  await page.getByLabel("Answer").pressSequentially("9");
  await expect(displayOf(first)).toHaveText("42.00");
  await expect(displayOf(second)).toHaveText("5.00");
  await expect(page.getByLabel("Answer")).toHaveValue("9");
  await expect(host).toHaveAttribute("data-heard", "89");
  await expect(page).toHaveTitle("A course");
  expect(new URL(page.url()).hash).toBe("");
});

test("Tab passes through it, and the arrows move among its keys", async ({ page, visit }) => {
  await visit(`${tag('model="11c"')}<a href="/">Next</a>`);
  await page.getByLabel("Answer").focus();
  for (const key of ["Tab", "Tab", "End", "ArrowUp", "ArrowLeft", "Enter", "Tab"]) {
    await page.keyboard.press(key);
  }
  await expect(displayOf(elementAt(page, 0))).toHaveText("3");
  await expect(page.getByRole("link")).toBeFocused();
});

for (const screen of ["desktop", "upright"] as const) {
  test(`no style passes in or out, on the ${screen} screen`, async ({ page, visit }, info) => {
    await page.setViewportSize(SCREENS[screen]);
    await page.emulateMedia({ reducedMotion: "reduce" });
    const models = ["12c", "65", "9100a"].map((model) => tag(`model="${model}"`));
    await visit(models.join("") + tag('model="12c" keys="80 15 %"'));
    await expectAccessible(page);
    await page.screenshot({ path: info.outputPath("host.png"), fullPage: true });
    const looks = () =>
      page.locator("lastx-calculator .embedded :is(.legend, p, button, dd)").evaluateAll((all) =>
        all.map((it) => {
          const { font, color, width, height, textTransform, direction } = getComputedStyle(it);
          return [font, color, width, height, textTransform, direction].join();
        }),
      );
    const inLoudPage = await looks();
    await page.evaluate(() => document.documentElement.classList.remove("loud"));
    expect(await looks()).toEqual(inLoudPage);
    const outside = await page.evaluate(() => ({
      sheets: document.styleSheets.length + document.adoptedStyleSheets.length,
      overflows: document.documentElement.scrollWidth > innerWidth,
    }));
    expect(outside).toEqual({ sheets: 1, overflows: false });
  });
}

test("keys play once they are in sight, and can be stepped", async ({ page, visit }) => {
  await visit(tag('model="11c" keys="2 3 +"') + "<br />".repeat(30) + tag('keys="80 15 %"'));
  const [near, far] = [elementAt(page, 0), elementAt(page, 1)];
  await expect(displayOf(near)).toHaveText("5.0000");
  await expect(displayOf(far)).toHaveText("0.00");
  await button(near, "Previous key").click();
  await page.keyboard.press("[");
  await expect(displayOf(near)).toHaveText("2.0000");
  await button(far, "Play").scrollIntoViewIfNeeded();
  await expect(displayOf(far)).toHaveText("12.00");
});

test("it takes a program, tells of changes, and hands over its state", async ({ page, visit }) => {
  await visit(tag('model="11c" program="LBL A\nx^2\nRTN\nLBL B\nGTO B"'));
  const element = elementAt(page, 0);
  await page.evaluate(() => {
    const calculator = document.querySelector("lastx-calculator");
    document.addEventListener("change", () => (document.title = calculator?.readout ?? ""));
  });
  await click(element, "7 f sqrt");
  await expect(page).toHaveTitle("49.0000");
  await page.evaluate(() => {
    const copy = document.createElement("lastx-calculator");
    copy.setAttribute("state", document.querySelector("lastx-calculator")?.save() ?? "");
    document.querySelector("main")?.append(copy);
    copy.setAttribute("model", "11c");
  });
  await expect(displayOf(elementAt(page, 1))).toHaveText("49.0000");

  // Moving it keeps its memory, and holds a program that would otherwise run on unseen.
  await click(element, "f e^x");
  await expect(displayOf(element)).toHaveAttribute("aria-busy", "true");
  await element.evaluate((it) => it.parentElement?.prepend(it));
  await expect(displayOf(element)).toHaveAttribute("aria-busy", "false");
  await click(element, "sqrt");
  await expect(displayOf(element)).toHaveText("7.0000");
});

test("a faulty attribute is explained in its place, as text", async ({ page, visit }) => {
  const faults = {
    'model="<b>41</b>"': "there is no model <b>41</b>",
    'keys="2 PMTT"': "in keys, the HP-12C has no key PMTT",
    'model="11c" program="LBL A\nSINN\nRTN"': "in line 2 of program",
    'state="{}"': "in state, it is damaged",
  };
  await visit(Object.keys(faults).map(tag).join(""));
  await expect(page.getByRole("alert")).toContainText(Object.values(faults));
});

test("the manual's elements work, and so does the library in a browser", async ({
  page,
  visit,
}) => {
  const manual = readFileSync("../docs/javascript.md", "utf8");
  const elements = manual.match(/^<lastx-calculator.*?<\/lastx-calculator>/gms) ?? [];
  expect(elements).not.toEqual([]);
  await visit(elements.join(""));
  await expect(page.getByRole("status", { name: "Display" })).toHaveCount(elements.length);
  const paid = await page.evaluate(`import("/node_modules/lastx/dist/index.js")
    .then(({ payment }) => payment({ n: 360, i: 6.5 / 12, pv: 300000 }))`);
  expect(paid).toBe("-1896.204071");
});
