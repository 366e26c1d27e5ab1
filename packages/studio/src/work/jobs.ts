// The messages between the page and a worker. A job reports as it goes, so the page can show partial results.
import type { Registry } from "@evolevel/core/browser";
import type { Project } from "../project/project.js";
import { inspectFully, inspectQuickly } from "./inspect.js";
import { suggest } from "./suggest.js";

export const JOBS = { suggest, inspectQuickly, inspectFully } satisfies Record<
  string,
  (registry: Registry, project: Project, signal: AbortSignal) => AsyncGenerator<unknown>
>;

export type JobName = keyof typeof JOBS;

export type ReportOf<Name extends JobName> =
  ReturnType<(typeof JOBS)[Name]> extends AsyncGenerator<infer Report> ? Report : never;

/** A worker first gets its plug-ins, and then one job at a time. The current job may be cancelled. */
export type Request =
  | { readonly plugins: string }
  | { readonly cancel: true }
  | { readonly job: JobName; readonly project: Project };

export type Reply =
  | { readonly type: "alive" | "done" }
  | { readonly type: "report"; readonly report: unknown }
  | { readonly type: "fault"; readonly message: string };
