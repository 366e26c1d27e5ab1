import type { Control } from "@evolevel/contract";
import { element } from "../dom.js";

/** Keys by physical position, so that WASD works on any keyboard layout. */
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
  KeyU: "undo",
  Backspace: "undo",
};

const PAD_LABELS: Readonly<Record<Control, string>> = {
  left: "◀",
  right: "▶",
  up: "▲",
  down: "▼",
  run: "Run",
  jump: "Jump",
  undo: "Undo",
};

/** The keyboard, and buttons for a touch screen. */
export class Controls {
  /** The held controls, by the key or the button that holds each, since two keys may map to one control. */
  readonly #held = new Map<string, { readonly control: Control; readonly since: number }>();
  /** A tap may begin and end between two ticks, and must still count. */
  readonly #tapped = new Set<Control>();
  readonly #onPress: () => void;

  /** A key is captured only if `wants` accepts its control, so that other keys still scroll the page. */
  constructor(wants: (control?: Control) => boolean, onPress: () => void, onRestart: () => void) {
    this.#onPress = onPress;
    addEventListener("keydown", (event) => {
      const activatesButton =
        event.code === "Space" && event.target instanceof Element && event.target.matches("button, summary");
      const control = BY_CODE[event.code];
      if (!wants(control) || activatesButton || event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.code === "KeyR") onRestart();
      if (!control) return;
      event.preventDefault();
      if (!event.repeat) this.#press(event.code, control);
    });
    addEventListener("keyup", ({ code }) => this.#held.delete(code));
    addEventListener("blur", () => this.#held.clear());
  }

  #press(holder: string, control: Control): void {
    this.#held.set(holder, { control, since: performance.now() });
    this.#tapped.add(control);
    // Shift is also used for tabbing backward, so it must not start a game.
    if (control !== "run") this.#onPress();
  }

  /** Returns the controls that have been held for `delay` milliseconds, or were pressed since the last tick. */
  take(delay = 0): ReadonlySet<Control> {
    const down = [...this.#held.values()].filter(({ since }) => performance.now() - since >= delay);
    const held = new Set([...down.map(({ control }) => control), ...this.#tapped]);
    this.#tapped.clear();
    return held;
  }

  pad(controls: readonly Control[]): HTMLElement[] {
    return controls.map((control) => {
      const key = element("button", "", PAD_LABELS[control]);
      key.setAttribute("aria-label", control);
      key.addEventListener("pointerdown", () => this.#press(control, control));
      for (const end of ["pointerup", "pointerleave", "pointercancel"])
        key.addEventListener(end, () => this.#held.delete(control));
      key.addEventListener("contextmenu", (event) => event.preventDefault());
      return key;
    });
  }
}
