const TERMS = 100;

/** Below this z the series is used, and above it the continued fraction. Both are accurate at the switch. */
const SWITCH_AT = 2.5;

/** The chance that a standard normal variable exceeds z, for z of 0 or more. It stays accurate far into the tail. */
export function normalTail(z: number): number {
  const density = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
  let rest = 0;
  if (z < SWITCH_AT) {
    // The series z + z³/3 + z⁵/(3·5) + …, from its last term.
    for (let k = TERMS; k > 0; k--) rest = ((1 + rest) * z * z) / (2 * k + 1);
    return 0.5 - density * z * (1 + rest);
  }
  // Laplace's continued fraction 1/(z + 1/(z + 2/(z + …))).
  for (let k = TERMS; k > 0; k--) rest = k / (z + rest);
  return density / (z + rest);
}
