type Child = Node | string | false | undefined;

/** An element with a class and children. A string becomes text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children.filter((child) => child !== false && child !== undefined));
  return node;
}

export function button(
  label: string,
  onClick: (event: MouseEvent) => void,
  className = "",
): HTMLButtonElement {
  const node = Object.assign(element("button", className, label), { type: "button" });
  node.addEventListener("click", onClick);
  return node;
}

/** A card with a heading, and an optional remark beside the heading. */
export function card(title: string, remark: string | undefined, ...children: Child[]): HTMLElement {
  const header = element("header", "", element("h3", "", title), remark && element("span", "quiet", remark));
  return element("article", "card", header, ...children);
}

export function details(summary: string, ...children: Child[]): HTMLDetailsElement {
  return element("details", "", element("summary", "", summary), ...children);
}

export function table(className: string, columns: readonly string[], rows: HTMLElement[]): HTMLElement {
  const head = element("tr", "", ...columns.map((column) => element("th", "", column)));
  return element("table", className, element("thead", "", head), element("tbody", "", ...rows));
}

export function section(title: string, ...children: Child[]): HTMLElement {
  return element("section", "", element("h2", "", title), ...children);
}

export function formatNumber(value: number | null): string {
  return value === null ? "–" : value.toLocaleString("en", { maximumFractionDigits: 3 });
}
