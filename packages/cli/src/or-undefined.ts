/** Returns the result of `work`, or undefined if it throws. Use it only where the reason does not matter. */
export function orUndefined<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
