import type { Project } from "../project/project.js";
import type { Findings } from "../work/inspect.js";
import { JobRunner, type Listener, type Sources } from "../work/job-runner.js";
import type { Studio } from "./studio.js";

/** Updates the findings after each edit. It uses two workers, so that a long search never delays a quick verdict. */
export function keepInspected(studio: Studio, sources: Sources): void {
  const showError = (message: string): void => studio.messages.showError("worker", message);
  const quick = new JobRunner(sources, "inspectQuickly", showError);
  const close = new JobRunner(sources, "inspectFully", showError);
  const listener: Listener<Findings> = {
    onReport(more) {
      studio.findings = { ...studio.findings, ...more };
    },
    onEnd: (fault) => fault && showError(`The level cannot be checked. ${fault}`),
  };

  let inspected: Project | undefined;
  studio.watch(() => {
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
  });
}
