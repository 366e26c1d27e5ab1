import { checkEncoding } from "@evolevel/core/testing";
import { expect, test } from "vitest";
import { registry } from "../support.js";

test.each(registry.encodings.names)("%s keeps its invariants under any chain of operators", (name) => {
  const findings = checkEncoding(registry, name, { runs: 10 });
  expect(findings.filter(({ fault }) => fault)).toEqual([]);
  expect(findings.at(-1).subject).toBe("metrics");
});
