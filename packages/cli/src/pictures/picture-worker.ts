// The entry point of a thread that draws levels. Functions cannot be sent to a thread, so it gets the art's script.
import { artOfExports, renderPng, type Subject } from "@evolevel/viewer/parts";

const arts = new Map<string, ReturnType<typeof artOfExports>>();

export default async function draw(subject: Subject): Promise<Uint8Array> {
  const script = subject.art?.script ?? "var evolevelArt = {}";
  if (!arts.has(script))
    arts.set(script, artOfExports(subject.domain, new Function(`${script}\n;return evolevelArt`)()));
  return renderPng({ ...subject, art: await arts.get(script) });
}
