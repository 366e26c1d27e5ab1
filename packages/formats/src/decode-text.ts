export interface Decoded {
  /** The text, with LF line ends. */
  readonly text: string;
  /** Whether the file was in a legacy code page. The page cannot be detected, so only ASCII characters are reliable. */
  readonly isLegacy: boolean;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a byte-order mark, UTF-16 shows by the zero in every other byte of its ASCII.
  const head = bytes.subarray(0, 1000);
  const zerosAt = (parity: number): number =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zerosAt(1) > head.length / 4) return "utf-16le";
  if (zerosAt(0) > head.length / 4) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

const [LF, CR] = [10, 13];

/** Makes line ends LF and drops byte-order marks. It edits bytes, since `replace` stores each of millions of matches. */
function withPlainEnds(text: string): string {
  const bytes = new TextEncoder().encode(text);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf) at += 2;
    else if (byte !== CR) bytes[length++] = byte;
    else if (bytes[at + (bytes[at + 1] === CR ? 2 : 1)] !== LF) bytes[length++] = LF;
  }
  return new TextDecoder().decode(bytes.subarray(0, length));
}

/** Decodes a text file as editors and shells save them. Throws a SyntaxError if it is not text. */
export function decodeText(bytes: Uint8Array): Decoded {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes("\0")) throw new SyntaxError("It is not text in UTF-8, UTF-16 or a legacy code page.");
  // DOS tools end a file with Ctrl-Z, and joined files can hold more than one byte-order mark.
  const cleaned = /[\r\uFEFF]/.test(text) ? withPlainEnds(text) : text;
  return {
    text: cleaned.endsWith("\x1a") ? cleaned.slice(0, -1) : cleaned,
    isLegacy: encoding === "windows-1252",
  };
}
