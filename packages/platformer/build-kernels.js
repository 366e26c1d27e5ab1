// Compiles each folder of assembly/ to a WebAssembly module in build/.
import asc from "assemblyscript/asc";

for (const name of ["classic", "survey"]) {
  const args = [
    `assembly/${name}/index.ts`,
    "--config",
    "assembly/asconfig.json",
    "--outFile",
    `build/${name}.wasm`,
  ];
  const { error } = await asc.main(args, { stdout: process.stdout, stderr: process.stderr });
  if (error) throw error;
}
