/** `<lastx-calculator>`: a calculator in anyone's page. `docs/javascript.md` describes it. */

import { effect, signal, untracked } from "@preact/signals";
import { render } from "preact";

import { modelNamed } from "../library/core";
import type { Calculator } from "../state/calculator";
import type { Posture } from "../state/layout";
import { messageOf } from "../state/notices";
import { Embedded, Refusal } from "./Embedded";
import { inSight, rest, start, type Setup } from "./setup";
import { styleSheet } from "./styles";

const TAG = "lastx-calculator";
/** Below this many pixels, the keyboard is folded as on an upright phone. */
const FOLDED_BELOW = 420;

/** A working calculator, or one that plays its `keys`. It fires `change` when its readout does. */
export class LastxCalculatorElement extends HTMLElement {
  static readonly observedAttributes = ["model", "keys", "program", "state"];

  readonly #root = this.attachShadow({ mode: "open" });
  readonly #posture = signal<Posture>("roomy");
  /** The calculator, or why the attributes describe none; null until it is first needed. */
  #made: Calculator | string | null = null;
  #stopShowing: (() => void) | null = null;

  /** The display as a result to print: `-1,896.20`. Empty if the attributes are at fault. */
  get readout(): string {
    const made = this.#make();
    return typeof made === "string" ? "" : inSight(made).view.peek().readout;
  }

  /** The text of a state file, for the `state` attribute, `Calculator.restore` or the command. */
  save(): string {
    const made = this.#make();
    if (typeof made === "string") throw new Error(made);
    return inSight(made).memory.session.save();
  }

  connectedCallback(): void {
    this.#root.adoptedStyleSheets = [styleSheet()];
    this.#show();
  }

  disconnectedCallback(): void {
    this.#hide();
  }

  attributeChangedCallback(_name: string, before: string | null, now: string | null): void {
    if (before === now) return;
    const isShowing = this.#stopShowing !== null;
    this.#hide();
    this.#made = null;
    if (isShowing) this.#show();
  }

  #make(): Calculator | string {
    const attribute = (name: keyof Setup) => this.getAttribute(name) ?? "";
    try {
      return (this.#made ??= start(modelNamed(this.getAttribute("model") ?? "12c"), {
        keys: attribute("keys"),
        program: attribute("program"),
        state: attribute("state"),
      }));
    } catch (error) {
      return (this.#made = messageOf(error));
    }
  }

  #show(): void {
    const made = this.#make();
    if (typeof made === "string") {
      render(<Refusal reason={made} />, this.#root);
      this.#stopShowing = () => undefined;
      return;
    }
    // Folding changes the height, which may not happen while sizes are being reported.
    const resizing = new ResizeObserver(() => requestAnimationFrame(() => this.#measure()));
    resizing.observe(this);
    this.#measure();
    render(<Embedded calculator={made} posture={this.#posture} />, this.#root);
    const stopTelling = this.#tellOfChanges(made);
    this.#stopShowing = () => {
      resizing.disconnect();
      stopTelling();
      rest(made);
    };
  }

  #hide(): void {
    this.#stopShowing?.();
    this.#stopShowing = null;
    render(null, this.#root);
  }

  #measure(): void {
    const isNarrow = this.offsetWidth > 0 && this.offsetWidth < FOLDED_BELOW;
    this.#posture.value = isNarrow ? "upright" : "roomy";
  }

  #tellOfChanges(calculator: Calculator): () => void {
    let told = this.readout;
    return effect(() => {
      const { readout } = inSight(calculator).view.value;
      if (readout !== told)
        untracked(() => this.dispatchEvent(new Event("change", { bubbles: true })));
      told = readout;
    });
  }
}

if (!customElements.get(TAG)) customElements.define(TAG, LastxCalculatorElement);

declare global {
  interface HTMLElementTagNameMap {
    "lastx-calculator": LastxCalculatorElement;
  }
}
