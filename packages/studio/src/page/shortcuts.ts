import { command } from "./controls.js";

/** Keyboard shortcuts. They work anywhere on the page, except in a dialog or in a field that takes typing. */
export class Shortcuts {
  readonly #actions = new Map<string, () => void>();

  constructor() {
    addEventListener("keydown", (event) => {
      const { ctrlKey, metaKey, shiftKey, altKey, key, target } = event;
      const isChord = ctrlKey || metaKey;
      const action = this.#actions.get(
        `${isChord ? `Ctrl+${shiftKey ? "Shift+" : ""}` : ""}${key}`.toLowerCase(),
      );
      const typing = isChord ? "dialog" : "dialog, select, [type=number]";
      if (!action || altKey || (target instanceof Element && target.closest(typing))) return;
      event.preventDefault();
      if (!event.repeat || isChord) action();
    });
  }

  /** @param key As in "B", "Escape" or "Ctrl+Shift+Z". */
  add(key: string, action: () => void): void {
    this.#actions.set(key.toLowerCase(), action);
  }

  /** Adds a shortcut, and returns a button that does the same. */
  button(label: string, key: string, action: () => void, className?: string): HTMLButtonElement {
    this.add(key, action);
    return command(label, key, action, className);
  }
}
