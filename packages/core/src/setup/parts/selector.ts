import type { SelectionChoice } from "../../contract/config.js";
import type { Selector } from "../../contract/selection.js";
import type { Registry } from "../registry/registry.js";
import { createComponent } from "./create-component.js";

export function createSelector(registry: Registry, choice: SelectionChoice): Selector {
  const selection = registry.selections.get(choice.name);
  const choices = choice.of ?? [];
  const total = choices.reduce((sum, part) => sum + part.share, 0);
  const parts = choices.map((part) => ({
    selector: createSelector(registry, part),
    share: part.share / total,
  }));
  return createComponent(selection, choice, parts);
}
