const cleanUps = [];

/** Test support is loaded once for many files, so an `afterAll` of its own would serve only the first. */
export const onFileFinished = (cleanUp) => cleanUps.push(cleanUp);

export async function finishFile() {
  for (const cleanUp of cleanUps.splice(0)) await cleanUp();
}
