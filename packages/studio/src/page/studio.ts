import type { Registry } from "@evolevel/core/browser";
import type { Subject } from "@evolevel/viewer/parts";
import { History } from "../project/history.js";
import { type Project, subjectOf } from "../project/project.js";
import type { Findings } from "../work/inspect.js";
import type { Messages } from "./messages.js";

/**
 * "draft": the level changed in the middle of a stroke. "project": an edit was made, undone or redone.
 * "findings": more is known of the level.
 */
type Change = "draft" | "project" | "findings";

/** The state that all parts of the page share. Each listens for the changes that it shows. */
export class Studio {
  readonly registry: Registry;
  readonly messages: Messages;
  readonly history: History;
  #draft?: Project;
  #findings: Findings = {};
  readonly #events = new EventTarget();

  constructor(registry: Registry, project: Project, messages: Messages) {
    this.registry = registry;
    this.messages = messages;
    this.history = new History(project);
  }

  get project(): Project {
    return this.#draft ?? this.history.present;
  }

  get subject(): Subject {
    return subjectOf(this.registry, this.project);
  }

  get findings(): Findings {
    return this.#findings;
  }

  set findings(findings: Findings) {
    this.#findings = findings;
    this.#announce("findings");
  }

  on(changes: Change | readonly Change[], listener: () => void): void {
    for (const change of [changes].flat()) this.#events.addEventListener(change, listener);
  }

  /** Calls a listener now, and again after each edit, undo and redo. */
  watch(listener: () => void): void {
    this.on("project", listener);
    listener();
  }

  /** Shows an edit that is still being made. */
  draft(project: Project): void {
    if (project === this.project) return;
    this.#draft = project;
    this.#announce("draft");
  }

  /** Commits an edit, or else the draft, as one undo step. */
  commit(project: Project = this.project): void {
    if (project !== this.history.present || this.#draft) this.#change(() => this.history.push(project));
  }

  /** Commits an edit that may throw. An error is shown after the words `about`. Returns whether the edit was made. */
  attempt(about: string, edit: (project: Project) => Project): boolean {
    try {
      this.commit(edit(this.project));
      this.messages.clear("refusal");
      return true;
    } catch (error) {
      this.messages.showError("refusal", `${about}: ${error instanceof Error ? error.message : error}`);
      return false;
    }
  }

  dropDraft(): void {
    this.#change(() => {});
  }

  /** In the middle of a stroke, this discards only the stroke. */
  undo(): void {
    if (this.#draft) this.dropDraft();
    else this.#change(() => this.history.undo());
  }

  redo(): void {
    this.#change(() => this.history.redo());
  }

  #change(move: () => void): void {
    this.#draft = undefined;
    move();
    this.#announce("project");
  }

  #announce(change: Change): void {
    this.#events.dispatchEvent(new Event(change));
  }
}
