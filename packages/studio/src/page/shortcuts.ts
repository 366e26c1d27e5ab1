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

  /** @param key As in "B", "Escape" or "Ctrl+Shift+Z". Returns the action, for its button. */
  add(key: string, action: () => void): () => void {
    this.#actions.set(key.toLowerCase(), action);
    return action;
  }
}
