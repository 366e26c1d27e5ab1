import { button, element } from "@evolevel/viewer/parts";

const NOTE_MILLISECONDS = 10_000;

/** The page's notices. Each topic shows one message at a time. */
export class Messages {
  readonly node = element("div", "messages");
  readonly #byTopic = new Map<string, HTMLElement>();

  /** Shows an error, which stays until it is dismissed or cleared. */
  showError(topic: string, text: string): void {
    this.#show(topic, text, "alert");
  }

  /** Shows a note, which disappears after a while. */
  note(topic: string, text: string): void {
    const message = this.#show(topic, text, "status");
    setTimeout(() => message.remove(), NOTE_MILLISECONDS);
  }

  clear(topic: string): void {
    this.#byTopic.get(topic)?.remove();
  }

  #show(topic: string, text: string, role: string): HTMLElement {
    const dismiss = button("×", () => message.remove());
    dismiss.ariaLabel = "Dismiss";
    const message = element(
      "div",
      `notice ${role}`,
      Object.assign(element("p", "", text), { role }),
      dismiss,
    );
    this.clear(topic);
    this.#byTopic.set(topic, message);
    this.node.append(message);
    return message;
  }
}
