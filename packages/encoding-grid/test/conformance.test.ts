import { checkEncoding } from "@evolevel/core/testing";
import { expect, test } from "vitest";
import { registry } from "./support.js";

test("the invariants hold after any initialiser and any chain of operators", () => {
  const findings = checkEncoding(registry, "grid", { runs: 20 });
  expect(findings.filter(({ fault }) => fault)).toEqual([]);
  expect(findings.at(-1).subject).toBe("metrics");
});
