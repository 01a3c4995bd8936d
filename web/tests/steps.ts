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

const NAME_HAS_LABEL = "label-content-name-mismatch";
/** These show several legends or a value, and are named in words for what a press would do. */
const NAMED_IN_WORDS = ".key, .slide, .card-window, button[aria-label^='Bit ']";

export async function expectAccessible(page: Page): Promise<void> {
  const most = await new AxeBuilder({ page }).disableRules(NAME_HAS_LABEL).analyze();
  const names = new AxeBuilder({ page }).withRules(NAME_HAS_LABEL).exclude(NAMED_IN_WORDS);
  const violations = [...most.violations, ...(await names.analyze()).violations];
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
}

/** Everything in the page's storage. */
export const stored = (page: Page): Promise<Record<string, string>> =>
  page.evaluate(() => Object.fromEntries(Object.entries<string>(localStorage)));
