import { checkPlugin, registryOf } from "@evolevel/core/testing";
import bits from "../fixtures/bits.js";

export const { lamps } = bits.domains;

export const part = (create, parameters) => ({ description: "", create, parameters });

/** It blocks without yielding, as a busy loop would, but leaves the processor to other tests. */
export const sleep = (milliseconds) =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

export function hang() {
  for (;;) sleep(20);
}

export function fail() {
  throw new Error("no luck");
}

/** The game of lamps, with some keys of its domain, its encoding and its codec replaced. */
export function game({ domain, encoding, codec, ...rest }) {
  const create = (settings, size) => ({ ...bits.encodings.bits.create(settings, size), ...codec });
  return {
    name: "bits",
    apiVersion: 1,
    domains: { lamps: { ...lamps, ...domain } },
    encodings: { bits: { ...bits.encodings.bits, create, ...encoding } },
    ...rest,
  };
}

/** A meter that does something more after it has measured. */
export function meterThat(more, keys) {
  return {
    createMeter: () =>
      Object.assign((level, metrics) => {
        lamps.createMeter()(level, metrics);
        return more(level, metrics);
      }, keys),
  };
}

export function checkGame(changes, options) {
  return checkPlugin(registryOf(game(changes)), "bits", { runs: 5, ...options });
}

/** Checks a plug-in that adds some parts to the game of lamps. */
export function checkParts(parts, options) {
  const registry = registryOf(game({}), { name: "mine", apiVersion: 1, ...parts });
  return checkPlugin(registry, "mine", { runs: 20, ...options });
}

export const faultsOf = (findings) => findings.flatMap(({ fault }) => fault ?? []);
