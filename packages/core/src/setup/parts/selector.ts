import type { SelectionChoice, Selector } from "@evolevel/contract";
import { checkIndex } from "../../common/check-index.js";
import type { Registry } from "../registry/registry.js";
import { createComponent } from "./create-component.js";

/** Checks the picks of a selection inside a combining selection, so that an error names the inner selection. */
function checkingPicks(selector: Selector, name: string): Selector {
  const what = `a pick of its part "${name}"`;
  return {
    prepare: selector.prepare?.bind(selector),
    picker(fitness, matings, table) {
      const pick = selector.picker(fitness, matings, table);
      return (draw, random) => checkIndex(pick(draw, random), fitness.length, what);
    },
  };
}

export function createSelector(registry: Registry, choice: SelectionChoice): Selector {
  const selection = registry.selections.get(choice.name);
  const choices = choice.of ?? [];
  const total = choices.reduce((sum, part) => sum + part.share, 0);
  const parts = choices.map((part) => ({
    selector: checkingPicks(createSelector(registry, part), part.name),
    share: part.share / total,
  }));
  return createComponent(selection, choice, parts);
}
