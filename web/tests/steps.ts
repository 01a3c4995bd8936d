/** Steps that several specs share. */

import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

/** Pastes text where the focus is. */
export async function paste(page: Page, text: string): Promise<void> {
  await page.evaluate((content) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", content);
    const event = new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true });
    document.activeElement?.dispatchEvent(event);
  }, text);
}

/** These show several legends or a value, and are named in words for what a press would do. */
const NAMED_IN_WORDS = /^<button [^>]*(class="(key|slide|card-window)"|aria-label="Bit \d)/;

export async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => ({ id, html })));
  const faults = found.filter(
    ({ id, html }) => !(id === "label-content-name-mismatch" && NAMED_IN_WORDS.test(html)),
  );
  expect(faults).toEqual([]);
}

/** Everything in the page's storage. */
export const stored = (page: Page): Promise<Record<string, string>> =>
  page.evaluate(() => Object.fromEntries(Object.entries<string>(localStorage)));
