import type { Project } from "../project/project.js";
import type { Findings } from "../work/inspect.js";
import { JobRunner, type Listener, type Sources } from "../work/job-runner.js";
import type { Studio } from "./studio.js";

/** Keeps the studio's findings true of its level. Two workers do that, so a long search never delays a verdict. */
export function keepInspected(studio: Studio, sources: Sources): void {
  const complain = (message: string): void => studio.messages.complain("worker", message);
  const quick = new JobRunner(sources, "lookQuickly", complain);
  const close = new JobRunner(sources, "lookClosely", complain);
  const listener: Listener<Findings> = {
    onReport(more) {
      studio.findings = { ...studio.findings, ...more };
    },
    onEnd: (fault) => fault && complain(`The level cannot be judged. ${fault}`),
  };

  let inspected: Project | undefined;
  function inspect(): void {
    const { project } = studio;
    if (project.level === inspected?.level && project.config === inspected.config) return;
    inspected = project;
    studio.findings = {};
    close.cancel();
    quick.run(project, {
      ...listener,
      onEnd(fault) {
        listener.onEnd(fault);
        close.run(project, listener);
      },
    });
  }
  studio.on("project", inspect);
  inspect();
}
