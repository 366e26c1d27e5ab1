// Small pieces of a form.
import { button, element } from "@evolevel/viewer/parts";

export function dropdown(options: Iterable<readonly [value: string, label: string]>): HTMLSelectElement {
  return element("select", "", ...Array.from(options, ([value, label]) => new Option(label, value)));
}

/** A button that shows its key in its tooltip. */
export function command(label: string, key: string, act: () => void, className?: string): HTMLButtonElement {
  return Object.assign(button(label, act, className), { title: `${label} (${key})` });
}

export function group(label: string, className: string, ...children: (Node | false)[]): HTMLElement {
  return Object.assign(element("div", className, ...children), { role: "group", ariaLabel: label });
}

export function panel(title: string, className: string, ...children: (Node | false)[]): HTMLElement {
  return Object.assign(element("section", `card ${className}`, ...children), { ariaLabel: title });
}

/** "jumpHeight" as "Jump height". */
export function inWords(name: string): string {
  const words = name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}
