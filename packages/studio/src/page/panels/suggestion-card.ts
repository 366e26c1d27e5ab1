import { button, createCanvas, element, formatNumber, type Region } from "@evolevel/viewer/parts";
import { adopt } from "../../project/edits.js";
import type { Suggestion } from "../../work/suggest.js";
import type { Studio } from "../studio.js";
import { drawThumbnail } from "../thumbnail.js";

const PICTURE_WIDTH = 800;

/** One slot among the suggestions. Its buttons are reused as better levels arrive, so they keep the focus. */
export interface SuggestionCard {
  readonly node: HTMLElement;
  /** Returns the card's suggestion, if that is one of the parents. */
  picked(): Suggestion | undefined;
  show(suggestion?: Suggestion, region?: Region): void;
}

/** @param shownParents Returns the parents that are on any card. Ticking a box drops the others, which are out of sight. */
export function suggestionCard(
  studio: Studio,
  number: number,
  shownParents: () => Uint8Array[],
): SuggestionCard {
  const canvas = createCanvas(1, 1);
  const caption = element("span", "caption");
  const picture = button("", pick, "suggestion");
  picture.append(canvas, caption);
  const box = Object.assign(element("input", ""), {
    type: "checkbox",
    ariaLabel: `Parent ${number}`,
    title: "Tick several to breed from them all",
  });
  const node = element("li", "", picture, element("label", "also", box, "Parent"));
  let suggestion: Suggestion | undefined;
  let drawing: ReturnType<typeof setTimeout> | undefined;

  function picked(): Suggestion | undefined {
    return suggestion && studio.project.parents.includes(suggestion.genome) ? suggestion : undefined;
  }

  function show(next?: Suggestion, region?: Region): void {
    clearTimeout(drawing);
    suggestion = next;
    node.classList.toggle("empty", !suggestion);
    showPick();
    if (!suggestion || !region) return;
    const { level, fitness, attempt, playtest } = suggestion;
    const facts = [
      attempt?.verdict,
      `fitness ${formatNumber(Number(fitness.toPrecision(3)))}`,
      playtest && `difficulty ${playtest.difficulty.toFixed(2)}`,
    ].filter(Boolean);
    caption.textContent = facts.join(" · ");
    picture.ariaLabel = `Use suggestion ${number}: ${caption.textContent}`;
    // Each picture is drawn in its own task, since drawing all six at once would delay a stroke.
    const subject = { ...studio.subject, level };
    drawing = setTimeout(() => drawThumbnail(canvas, subject, region, PICTURE_WIDTH));
  }

  function showPick(): void {
    box.checked = picked() !== undefined;
    picture.ariaPressed = String(box.checked);
  }

  /** Puts the suggestion in the editor and makes it the only parent. Shift or Ctrl toggles it as a parent instead. */
  function pick({ shiftKey, ctrlKey, metaKey }: MouseEvent): void {
    if (shiftKey || ctrlKey || metaKey) toggle();
    else if (suggestion)
      studio.commit({ ...adopt(studio.project, suggestion.level), parents: [suggestion.genome] });
  }

  function toggle(): void {
    const genome = suggestion?.genome;
    if (!genome) return;
    const others = shownParents().filter((one) => one !== genome);
    studio.commit({ ...studio.project, parents: picked() ? others : [...others, genome] });
  }

  box.addEventListener("change", toggle);
  studio.on("project", showPick);
  show();
  return { node, picked, show };
}
