import { element, type Region } from "@evolevel/viewer/parts";
import { needsSameSearch } from "../../project/edits.js";
import type { Project } from "../../project/project.js";
import { JobRunner, type Sources } from "../../work/job-runner.js";
import { SUGGESTIONS, type Suggestion } from "../../work/suggest.js";
import { panel } from "../controls.js";
import type { Viewport } from "../editor/viewport.js";
import type { Shortcuts } from "../shortcuts.js";
import type { Studio } from "../studio.js";
import { shownRegion } from "./shown-region.js";
import { suggestionCard } from "./suggestion-card.js";

/** A search starts once the designer has paused for this long. */
const PAUSE_MILLISECONDS = 400;

/** Warn of impossible locks only after this many empty reports, since a search often starts with no valid level. */
const EMPTY_REPORTS = 2;

const NO_WAY =
  "No level with these locks could be finished. Free the tiles where the way is blocked, or undo; your level is as you left it.";

/** The panel of suggestions. It searches again when the config or the locks change, and shows the best levels so far. */
export function suggestionsPanel(
  studio: Studio,
  viewport: Viewport,
  sources: Sources,
  shortcuts: Shortcuts,
): HTMLElement {
  const { messages } = studio;
  const runner = new JobRunner(sources, "suggest", (text) => messages.showError("worker", text));
  const shownParents = (): Uint8Array[] => cards.flatMap((card) => card.picked()?.genome ?? []);
  const cards = Array.from({ length: SUGGESTIONS }, (_, i) => suggestionCard(studio, i + 1, shownParents));
  const list = element("ul", "cards", ...cards.map((card) => card.node));
  const status = Object.assign(element("p", "quiet"), { role: "status" });
  const breed = shortcuts.button(
    "More like this",
    "G",
    () => studio.project.parents.length > 0 && search(),
    "primary",
  );
  const actions = element("span", "actions", breed, shortcuts.button("New ideas", "N", startAfresh));
  const header = element("header", "", element("h2", "", "Suggestions"), status, actions);
  const node = Object.assign(panel("Ideas", "ideas", header, list), { tabIndex: -1 });
  /** The project that the suggestions are for. It is undefined once an edit has made them stale. */
  let searched: Project | undefined;
  let round = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function advice(): string {
    return searched?.parents.length ? "These are bred from what you picked." : "Click one to use it.";
  }

  function startAfresh(): void {
    if (studio.project.parents.length > 0) studio.commit({ ...studio.project, parents: [] });
    search();
  }

  function markStale(): void {
    clearTimeout(timer);
    runner.cancel();
    searched = undefined;
    // An inert element cannot hold the focus, so move the focus to the panel first.
    if (list.contains(document.activeElement)) node.focus({ preventScroll: true });
    list.inert = true;
    setStatus("Evolving…", true);
  }

  function setStatus(text: string, isBusy: boolean): void {
    if (status.textContent !== text) status.textContent = text;
    node.dataset.state = isBusy ? "busy" : "done";
  }

  function search(): void {
    const { project } = studio;
    markStale();
    searched = project;
    messages.clear("search");
    const { config, locks } = project;
    const region = shownRegion(project, viewport.view);
    // If the config has a seed, the same sequence of actions gives the same final suggestions.
    const seed = config.seed === undefined ? undefined : (config.seed + round++) % 2 ** 53;
    const seeded = { ...project, config: { ...config, seed } };
    let empties = 0;
    runner.run(seeded, {
      onReport(found) {
        empties = found.length > 0 ? 0 : empties + 1;
        if (empties === 0) messages.clear("search");
        const isBlocked = locks.includes(1) && studio.findings.attempt?.verdict === "no route";
        if (empties === EMPTY_REPORTS && isBlocked) messages.showError("search", NO_WAY);
        show(found, region);
      },
      onEnd(fault) {
        if (fault) show([], region);
        else if (empties > 0 && locks.includes(1)) messages.showError("search", NO_WAY);
        setStatus(fault ?? (empties > 0 ? "None was found." : advice()), false);
      },
    });
  }

  /** Shows new suggestions. A card that was picked in this round keeps its level. */
  function show(found: readonly Suggestion[], region: Region): void {
    const isSameRound = !list.inert;
    const picks = cards.map((card) => (isSameRound ? card.picked() : undefined));
    const isPicked = ({ level }: Suggestion): boolean =>
      picks.some((pick) => pick?.level.tiles.every((tile, at) => tile === level.tiles[at]));
    const others = found.filter((one) => !isPicked(one)).values();
    for (const [place, card] of cards.entries()) if (!picks[place]) card.show(others.next().value, region);
    list.inert = false;
    list.dataset.shape =
      region.width > 6 * region.height ? "long" : region.width > 1.6 * region.height ? "wide" : "square";
    if (found.length > 0) setStatus(`Still improving. ${advice()}`, true);
  }

  studio.watch(() => {
    const { length } = studio.project.parents;
    breed.ariaDisabled = String(length === 0);
    breed.textContent = length > 1 ? `More like these ${length}` : "More like this";
  });
  studio.on("draft", markStale);
  studio.on("project", () => {
    if (searched && needsSameSearch(searched, studio.project)) return;
    markStale();
    timer = setTimeout(search, PAUSE_MILLISECONDS);
  });
  search();
  return node;
}
