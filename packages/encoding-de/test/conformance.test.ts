import { checkEncoding } from "@evolevel/core/testing";
import { expect, test } from "vitest";
import { registry } from "./support.js";

test("the invariants hold after any initialiser and any chain of operators, on empty genomes too", () => {
  const findings = checkEncoding(registry, "de", { runs: 20 });
  expect(findings.filter(({ fault }) => fault)).toEqual([]);
  expect(findings.at(-1).subject).toBe("metrics");
});
