import { element } from "../dom.js";
import type { Control } from "./session.js";

/** By the key's place, so that WASD works on any layout. */
const BY_CODE: Readonly<Record<string, Control>> = {
  ArrowLeft: "left",
  KeyA: "left",
  ArrowRight: "right",
  KeyD: "right",
  ArrowUp: "up",
  KeyW: "up",
  ArrowDown: "down",
  KeyS: "down",
  Space: "jump",
  KeyZ: "jump",
  ShiftLeft: "run",
  ShiftRight: "run",
  KeyX: "run",
};

const PAD_LABELS: Readonly<Record<Control, string>> = {
  left: "◀",
  right: "▶",
  up: "▲",
  down: "▼",
  run: "Run",
  jump: "Jump",
};

/** The keyboard, and buttons for a touch screen. */
export class Controls {
  readonly #held = new Set<Control>();
  /** A tap may begin and end between two ticks, and must still count. */
  readonly #tapped = new Set<Control>();
  readonly #onPress: () => void;

  /** Keys are taken only while `isListening`, so that they scroll the page otherwise. */
  constructor(isListening: () => boolean, onPress: () => void, onRestart: () => void) {
    this.#onPress = onPress;
    addEventListener("keydown", (event) => {
      const activatesButton =
        event.code === "Space" && event.target instanceof Element && event.target.matches("button, summary");
      if (!isListening() || activatesButton || event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.code === "KeyR") onRestart();
      const control = BY_CODE[event.code];
      if (!control) return;
      event.preventDefault();
      if (!event.repeat) this.#press(control);
    });
    addEventListener("keyup", ({ code }) => this.#held.delete(BY_CODE[code]));
    addEventListener("blur", () => this.#held.clear());
  }

  #press(control: Control): void {
    this.#held.add(control);
    this.#tapped.add(control);
    this.#onPress();
  }

  /** What counts as held in this tick. */
  take(): ReadonlySet<Control> {
    const held = new Set([...this.#held, ...this.#tapped]);
    this.#tapped.clear();
    return held;
  }

  pad(controls: readonly Control[]): HTMLElement[] {
    return controls.map((control) => {
      const key = element("button", "", PAD_LABELS[control]);
      key.setAttribute("aria-label", control);
      key.addEventListener("pointerdown", () => this.#press(control));
      for (const end of ["pointerup", "pointerleave", "pointercancel"])
        key.addEventListener(end, () => this.#held.delete(control));
      key.addEventListener("contextmenu", (event) => event.preventDefault());
      return key;
    });
  }
}
