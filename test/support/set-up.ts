// This runs anew before each test file.

// esbuild keeps to the folder in which it is first loaded, which must not be one that a test removes.
import "esbuild";
import fc from "fast-check";
import { afterAll } from "vitest";
import { finishFile } from "./file-end.js";

// The same cases on every run. Set PROPERTY_SEED to explore others.
fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 1) });

afterAll(finishFile);
