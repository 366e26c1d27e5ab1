import { vi } from "vitest";

// Files share a process, but each loads sources and test support anew, with their state and their hooks.
vi.resetModules();
