// Catches bad writes. A typed array silently drops a write past its end, and converts a value that is not a byte.
import { quote } from "@evolevel/contract/helpers";
import { UnattributedViolation } from "./finding.js";

interface Rules {
  /** Whether a write past either end is allowed. */
  readonly mayClip?: boolean;
  /** Whether a number may be stored as its lowest eight bits. */
  readonly mayWrap?: boolean;
}

/** Returns a proxy of the bytes that throws on a bad write. `what` names the bytes in the error. */
export function strictBytes(bytes: Uint8Array, what: string, { mayClip, mayWrap }: Rules): Uint8Array {
  function checkValue(value: unknown): number {
    const number = Number(value);
    if (mayWrap ? !Number.isNaN(number) : number > -1 && number < 256) return number;
    throw new UnattributedViolation(
      `writes ${quote(value)} to ${what}, which holds only whole numbers from 0 to 255`,
    );
  }
  return new Proxy(bytes, {
    get(target, key) {
      if (key === "fill")
        return (value: unknown, ...range: number[]) => target.fill(checkValue(value), ...range);
      const value = Reflect.get(target, key);
      return typeof value === "function" ? value.bind(target) : value;
    },
    set(target, key, value) {
      if (key in target) return Reflect.set(target, key, checkValue(value));
      if (mayClip) return true;
      throw new UnattributedViolation(
        `writes to index ${String(key)} of ${what}, which has ${target.length} bytes`,
      );
    },
  });
}

/** Runs code on strict bytes, and ignores errors other than bad writes. Native code may reject a proxy. */
export function tryStrictly(act: () => void): void {
  try {
    act();
  } catch (error) {
    if (error instanceof UnattributedViolation) throw error;
  }
}
