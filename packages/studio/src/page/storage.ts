// Keeps the work in the browser's storage. Session storage is read first, so that each tab gets its own work back.
import type { Registry } from "@evolevel/core/browser";
import { formatProject, parseProject } from "../files/project-file.js";
import type { Project } from "../project/project.js";
import type { Messages } from "./messages.js";
import type { Studio } from "./studio.js";

/** These are functions because merely accessing a store throws if the browser's storage is switched off. */
const STORES = [(): Storage => sessionStorage, (): Storage => localStorage];

/** Returns whether the text was stored. */
function write(store: () => Storage, key: string, text: string): boolean {
  try {
    store().setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

function read(store: () => Storage, key: string): string | null {
  try {
    return store().getItem(key);
  } catch {
    return null;
  }
}

/** Restores the project stored under a key. An unreadable project is copied to another key, so edits cannot erase it. */
export function restore(registry: Registry, key: string, messages: Messages): Project | undefined {
  const text = STORES.map((store) => read(store, key)).find(Boolean);
  if (!text) return undefined;
  try {
    const project = parseProject(registry, text);
    write(STORES[0], key, text);
    messages.note("restore", "Your work is back as you left it.");
    return project;
  } catch (error) {
    const aside = `${key} unread`;
    for (const store of STORES) write(store, aside, text);
    const reason = (error as Error).message;
    messages.showError(
      "restore",
      `Your earlier work cannot be opened, and stays stored as "${aside}". ${reason}`,
    );
    return undefined;
  }
}

export function keepStored(studio: Studio, key: string): void {
  let isStored = true;
  studio.on("project", () => {
    const text = formatProject(studio.project);
    const wasStored = isStored;
    isStored = STORES.map((store) => write(store, key, text)).every(Boolean);
    if (isStored) studio.messages.clear("storage");
    else if (wasStored)
      studio.messages.showError(
        "storage",
        "The browser's storage is full or switched off, so your work may not outlast this tab. To keep it, save it as a project.",
      );
  });
  addEventListener("storage", (event) => {
    if (event.key === key)
      studio.messages.showError(
        "tabs",
        "Another tab is editing too. Each keeps its own work while it is open, but only the last edit outlasts them; save this one as a project.",
      );
  });
  addEventListener("beforeunload", (event) => isStored || event.preventDefault());
}
