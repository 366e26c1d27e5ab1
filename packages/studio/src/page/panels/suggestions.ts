import { element, type Region } from "@evolevel/viewer/parts";
import { needsSameSearch } from "../../project/edits.js";
import type { Project } from "../../project/project.js";
import { JobRunner, type Sources } from "../../work/job-runner.js";
import { SUGGESTIONS, type Suggestion } from "../../work/suggest.js";
import { command, panel } from "../controls.js";
import type { Viewport } from "../editor/viewport.js";
import type { Shortcuts } from "../shortcuts.js";
import type { Studio } from "../studio.js";
import { shownRegion } from "./shown-region.js";
import { SuggestionCard } from "./suggestion-card.js";

/** A search starts once the designer has paused for this long. */
const PAUSE_MILLISECONDS = 400;

/** Warn of impossible locks only after this many empty reports, since a search often starts with no valid level. */
const EMPTY_REPORTS = 2;

const NO_WAY =
  "No level with these locks could be finished. Free the tiles where the way is blocked, or undo; your level is as you left it.";

/** The panel of suggestions. It searches again when the config or the locks change, and shows the best levels so far. */
export class Suggestions {
  readonly node: HTMLElement;
  readonly #studio: Studio;
  readonly #viewport: Viewport;
  readonly #runner: JobRunner<"suggest">;
  readonly #cards: readonly SuggestionCard[];
  readonly #list = element("ul", "cards");
  readonly #status = Object.assign(element("p", "quiet"), { role: "status" });
  /** The project that the suggestions are for. It is undefined once an edit has made them stale. */
  #asked?: Project;
  #round = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(studio: Studio, viewport: Viewport, sources: Sources, shortcuts: Shortcuts) {
    this.#studio = studio;
    this.#viewport = viewport;
    this.#runner = new JobRunner(sources, "suggest", (text) => studio.messages.showError("worker", text));
    const shownParents = (): Uint8Array[] =>
      this.#cards.flatMap(({ picked }) => (picked ? [picked.genome] : []));
    this.#cards = Array.from(
      { length: SUGGESTIONS },
      (_, place) => new SuggestionCard(studio, place + 1, shownParents),
    );
    this.#list.append(...this.#cards.map(({ node }) => node));
    const breed = command(
      "More like this",
      "G",
      shortcuts.add("G", () => studio.project.parents.length > 0 && this.#search()),
      "primary",
    );
    const fresh = command(
      "New ideas",
      "N",
      shortcuts.add("N", () => this.#startAfresh()),
    );
    const actions = element("span", "actions", breed, fresh);
    this.node = panel(
      "Ideas",
      "ideas",
      element("header", "", element("h2", "", "Suggestions"), this.#status, actions),
      this.#list,
    );

    this.node.tabIndex = -1;

    const showParents = (): void => {
      const { length } = studio.project.parents;
      breed.ariaDisabled = String(length === 0);
      breed.textContent = length > 1 ? `More like these ${length}` : "More like this";
    };
    studio.on("draft", () => this.#outdate());
    studio.on("project", () => {
      showParents();
      if (this.#asked && needsSameSearch(this.#asked, studio.project)) return;
      this.#outdate();
      this.#timer = setTimeout(() => this.#search(), PAUSE_MILLISECONDS);
    });
    showParents();
    this.#search();
  }

  get #advice(): string {
    return this.#asked?.parents.length ? "These are bred from what you picked." : "Click one to use it.";
  }

  #startAfresh(): void {
    const { project } = this.#studio;
    if (project.parents.length > 0) this.#studio.commit({ ...project, parents: [] });
    this.#search();
  }

  #outdate(): void {
    clearTimeout(this.#timer);
    this.#runner.cancel();
    this.#asked = undefined;
    // An inert element cannot hold the focus, so move the focus to the panel first.
    if (this.#list.contains(document.activeElement)) this.node.focus({ preventScroll: true });
    this.#list.inert = true;
    this.#say("Evolving…", true);
  }

  #say(text: string, isBusy: boolean): void {
    if (this.#status.textContent !== text) this.#status.textContent = text;
    this.node.dataset.state = isBusy ? "busy" : "done";
  }

  #search(): void {
    const { project, messages } = this.#studio;
    this.#outdate();
    this.#asked = project;
    messages.clear("search");
    const { config, locks } = project;
    const region = shownRegion(project, this.#viewport.view);
    // If the config has a seed, the same sequence of actions gives the same final suggestions.
    const seed = config.seed === undefined ? undefined : (config.seed + this.#round++) % 2 ** 53;
    let empties = 0;
    this.#runner.run(
      { ...project, config: { ...config, seed } },
      {
        onReport: (found) => {
          empties = found.length > 0 ? 0 : empties + 1;
          if (empties === 0) messages.clear("search");
          if (
            empties === EMPTY_REPORTS &&
            locks.includes(1) &&
            this.#studio.findings.attempt?.verdict === "no route"
          )
            messages.showError("search", NO_WAY);
          this.#show(found, region);
        },
        onEnd: (fault) => {
          if (fault) this.#show([], region);
          else if (empties > 0 && locks.includes(1)) messages.showError("search", NO_WAY);
          this.#say(fault ?? (empties > 0 ? "None was found." : this.#advice), false);
        },
      },
    );
  }

  /** Shows new suggestions. A card that was picked in this round keeps its level. */
  #show(found: readonly Suggestion[], region: Region): void {
    const isSameRound = !this.#list.inert;
    const picks = this.#cards.map(({ picked }) => (isSameRound ? picked : undefined));
    const isPicked = ({ level }: Suggestion): boolean =>
      picks.some((pick) => pick?.level.tiles.every((tile, at) => tile === level.tiles[at]));
    const others = found.filter((one) => !isPicked(one)).values();
    for (const [place, card] of this.#cards.entries())
      if (!picks[place]) card.show(others.next().value, region);
    this.#list.inert = false;
    this.#list.dataset.shape =
      region.width > 6 * region.height ? "long" : region.width > 1.6 * region.height ? "wide" : "square";
    if (found.length > 0) this.#say(`Still improving. ${this.#advice}`, true);
  }
}
