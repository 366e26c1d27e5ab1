// npm runs this when it installs evolevel from a git URL, and it builds the one package that such an install gets.
import { existsSync } from "node:fs";

// pnpm runs it too, in the very install that the build starts, and npm does again for a link to the built package.
const isPnpm = process.env.npm_config_user_agent?.startsWith("pnpm");
const workspace = new URL("workspace.js", import.meta.url);
if (!isPnpm && existsSync(workspace)) {
  process.argv = [process.execPath, workspace.pathname, "standalone"];
  await import(workspace.href);
}
