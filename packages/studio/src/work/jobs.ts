// What the page and a worker say to each other. A job reports as it goes, so the page shows what is known so far.
import type { Registry } from "@evolevel/core/browser";
import type { Project } from "../project/project.js";
import { lookClosely, lookQuickly } from "./inspect.js";
import { suggest } from "./suggest.js";

export const JOBS = { suggest, lookQuickly, lookClosely } satisfies Record<
  string,
  (registry: Registry, project: Project, signal: AbortSignal) => AsyncGenerator<unknown>
>;

export type JobName = keyof typeof JOBS;

export type ReportOf<Name extends JobName> =
  ReturnType<(typeof JOBS)[Name]> extends AsyncGenerator<infer Report> ? Report : never;

/** A worker gets its plug-ins first, and then a job whenever it has ended the last, which it may be told to cut short. */
export type Request =
  | { readonly plugins: string }
  | { readonly cancel: true }
  | { readonly job: JobName; readonly project: Project };

export type Reply =
  | { readonly type: "alive" | "done" }
  | { readonly type: "report"; readonly report: unknown }
  | { readonly type: "fault"; readonly message: string };
