export interface Finding {
  /** What was checked, as in `mutation "flip"`. */
  readonly subject: string;
  /** Who broke which law. It is absent if all was well. */
  readonly fault?: string;
  /** The smallest case found that shows the fault, a line a step. */
  readonly counterExample?: readonly string[];
  /** What was left out, or could not be told. */
  readonly note?: string;
  /** Where time may have limited the check, the option `measures` that repeats it on any machine. */
  readonly measures?: number;
}

export type Outcome = Omit<Finding, "subject">;

/** A law of the contract was broken. */
export class Breach extends Error {
  /** As in `mutation "flip"`. */
  readonly culprit: string;
  /** A refusal is a RangeError from `create`, which is the right answer to settings that do not fit. */
  readonly kind?: "hang" | "refusal";

  /** `deed` completes a sentence that begins with the culprit. */
  constructor(culprit: string, deed: string, kind?: Breach["kind"]) {
    super(`The ${culprit} ${deed}${/[.?]$/.test(deed) ? "" : "."}`);
    this.culprit = culprit;
    this.kind = kind;
  }
}

/** Thrown inside a call by what cannot know whose call it is. The message is the deed of a `Breach`. */
export class Misdeed extends Error {
  readonly kind: Breach["kind"];

  constructor(deed: string, kind?: Breach["kind"]) {
    super(deed);
    this.kind = kind;
  }
}

export function hasFault({ fault }: Outcome): boolean {
  return fault !== undefined;
}
