// What the tasks of the workspace need of the machine. Any old Node must be able to parse this.

/** Vite, under the tests, has a native part that is left out of an install on any other Node. */
const FOR_TESTS = "20.19 or a later 20, or 22.12 or later";

/**
 * Says why a task cannot run on a version of Node, if it cannot.
 * @param {string} task
 * @param {string} version As in "20.18.3".
 * @returns {string | undefined}
 */
export function faultOfNode(task, version) {
  const [major, minor] = version.split(".").map(Number);
  const canTest = major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19);
  if (task.startsWith("test") && !canTest)
    return `This is Node ${version}, but the tests need Node ${FOR_TESTS}.`;
  return major < 20 ? `This is Node ${version}, but evolevel needs Node 20 or later.` : undefined;
}

/** All that decides which native packages an install picks. */
export function describeMachine() {
  return `${process.versions.node} ${process.platform} ${process.arch}\n`;
}
