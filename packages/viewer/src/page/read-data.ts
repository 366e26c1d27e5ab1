/** Returns the data that `renderDocument` put in the page. */
export function readPageData<Data>(): Data {
  return JSON.parse(document.getElementById("data")?.textContent ?? "");
}

/** Decodes base 64 without Node's `Buffer`. */
export function fromBase64(text: string): Uint8Array {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}
