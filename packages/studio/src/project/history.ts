import type { Project } from "./project.js";

/** The memory limit for all undo steps. A typical level gets thousands of steps, and the largest gets twenty. */
const MOST_BYTES = 100_000_000;

/** The present project, with its undo and redo stacks. */
export class History {
  #past: Project[] = [];
  #future: Project[] = [];
  #present: Project;

  constructor(project: Project) {
    this.#present = project;
  }

  get present(): Project {
    return this.#present;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  push(project: Project): void {
    if (project === this.#present) return;
    const steps = Math.ceil(MOST_BYTES / (2 * project.locks.length));
    this.#past = [...this.#past, this.#present].slice(-steps);
    this.#future = [];
    this.#present = project;
  }

  undo(): void {
    this.#move(this.#past, this.#future);
  }

  redo(): void {
    this.#move(this.#future, this.#past);
  }

  #move(from: Project[], to: Project[]): void {
    const project = from.pop();
    if (!project) return;
    to.push(this.#present);
    this.#present = project;
  }
}
