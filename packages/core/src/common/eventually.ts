/** A value, or a promise of it if a plug-in is asynchronous. The hot path awaits only a real promise. */
export type Eventually<Value> = Value | Promise<Value>;

export function isPromise(value: unknown): value is Promise<unknown> {
  return typeof (value as Promise<unknown> | undefined)?.then === "function";
}
