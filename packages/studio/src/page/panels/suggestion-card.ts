import { button, createCanvas, element, formatNumber, type Region } from "@evolevel/viewer/parts";
import { adopt } from "../../project/edits.js";
import type { Suggestion } from "../../work/suggest.js";
import type { Studio } from "../studio.js";
import { drawThumbnail } from "../thumbnail.js";

const PICTURE_WIDTH = 800;

/** One place among the suggestions. Its buttons stay while better ones arrive, so the focus does too. */
export class SuggestionCard {
  readonly #studio: Studio;
  readonly #number: number;
  readonly #shownParents: () => Uint8Array[];
  readonly #canvas = createCanvas(1, 1);
  readonly #caption = element("span", "caption");
  readonly #button = button("", (event) => this.#pick(event), "suggestion");
  readonly #box = Object.assign(element("input", ""), { type: "checkbox" });
  readonly node = element("li", "", this.#button, element("label", "also", this.#box, "Parent"));
  #suggestion?: Suggestion;
  #drawing?: ReturnType<typeof setTimeout>;

  /** @param shownParents Gives the parents among all cards. Those of an earlier round cannot be seen, so a tick drops them. */
  constructor(studio: Studio, number: number, shownParents: () => Uint8Array[]) {
    this.#shownParents = shownParents;
    this.#studio = studio;
    this.#number = number;
    this.#button.append(this.#canvas, this.#caption);
    this.#box.ariaLabel = `Parent ${number}`;
    this.#box.title = "Tick several to breed from them all";
    this.#box.addEventListener("change", () => this.#toggle());
    studio.on("project", () => this.#showPick());
    this.show();
  }

  /** Its suggestion, if that is one of the parents. */
  get picked(): Suggestion | undefined {
    return this.#studio.project.parents.some((one) => one === this.#suggestion?.genome)
      ? this.#suggestion
      : undefined;
  }

  show(suggestion?: Suggestion, region?: Region): void {
    clearTimeout(this.#drawing);
    this.#suggestion = suggestion;
    this.node.classList.toggle("empty", !suggestion);
    this.#showPick();
    if (!suggestion || !region) return;
    const { level, fitness, attempt, playtest } = suggestion;
    const facts = [
      attempt?.verdict,
      `fitness ${formatNumber(Number(fitness.toPrecision(3)))}`,
      playtest && `difficulty ${playtest.difficulty.toFixed(2)}`,
    ].filter(Boolean);
    this.#caption.textContent = facts.join(" · ");
    this.#button.ariaLabel = `Use suggestion ${this.#number}: ${this.#caption.textContent}`;
    // Each picture is drawn in its own task, since drawing all six at once would delay a stroke.
    const subject = { ...this.#studio.subject, level };
    this.#drawing = setTimeout(() => drawThumbnail(this.#canvas, subject, region, PICTURE_WIDTH));
  }

  #showPick(): void {
    this.#box.checked = this.picked !== undefined;
    this.#button.ariaPressed = String(this.#box.checked);
  }

  /** Puts the suggestion in the editor and makes it the only parent. Shift or Ctrl toggles it as a parent instead. */
  #pick({ shiftKey, ctrlKey, metaKey }: MouseEvent): void {
    if (shiftKey || ctrlKey || metaKey) this.#toggle();
    else if (this.#suggestion) {
      const { level, genome } = this.#suggestion;
      this.#studio.commit({ ...adopt(this.#studio.project, level), parents: [genome] });
    }
  }

  #toggle(): void {
    const { project } = this.#studio;
    const genome = this.#suggestion?.genome;
    if (!genome) return;
    const others = this.#shownParents().filter((one) => one !== genome);
    this.#studio.commit({ ...project, parents: this.picked ? others : [...others, genome] });
  }
}
