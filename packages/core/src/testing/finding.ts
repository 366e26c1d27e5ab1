export interface Finding {
  /** What was checked, as in `mutation "flip"`. */
  readonly subject: string;
  /** Which part broke which rule of the contract. Absent if the check passed. */
  readonly fault?: string;
  /** The smallest case found that shows the fault, with one line per step. */
  readonly counterExample?: readonly string[];
  /** What the check skipped, or could not decide. */
  readonly note?: string;
  /** If time may have limited the check: the value of the option `measures` that repeats it on any machine. */
  readonly measures?: number;
}

export type Outcome = Omit<Finding, "subject">;

/** A part broke a rule of the contract. */
export class Violation extends Error {
  /** As in `mutation "flip"`. */
  readonly culprit: string;
  /** A refusal is a RangeError from `create`, which is the right answer to settings that do not fit. */
  readonly kind?: "hang" | "refusal";

  /** `problem` completes a sentence that begins with the culprit. */
  constructor(culprit: string, problem: string, kind?: Violation["kind"]) {
    super(`The ${culprit} ${problem}${/[.?]$/.test(problem) ? "" : "."}`);
    this.culprit = culprit;
    this.kind = kind;
  }
}

/** A violation thrown by code that does not know which part is at fault. `watch` adds the culprit. */
export class UnattributedViolation extends Error {
  readonly kind: Violation["kind"];

  constructor(problem: string, kind?: Violation["kind"]) {
    super(problem);
    this.kind = kind;
  }
}

export function hasFault({ fault }: Outcome): boolean {
  return fault !== undefined;
}
