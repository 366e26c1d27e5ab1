// The entry point of a thread that draws levels.
import { renderPng, type Subject } from "@evolevel/viewer";

export default function draw(subject: Subject): Uint8Array {
  return renderPng(subject);
}
