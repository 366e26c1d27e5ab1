// Compiles each folder of assembly/ in the current package to a WebAssembly module in build/.
import { readdirSync } from "node:fs";
import asc from "assemblyscript/asc";

for (const name of readdirSync("assembly")) {
  const args = [
    `assembly/${name}/index.ts`,
    "--config",
    "../../scripts/asconfig.json",
    "--outFile",
    `build/${name}.wasm`,
  ];
  const { error } = await asc.main(args, { stdout: process.stdout, stderr: process.stderr });
  if (error) throw error;
}
