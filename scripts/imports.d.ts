// What `scripts/bundle.js` lets a package import besides code.

declare module "*.txt" {
  const text: string;
  export default text;
}

/** The module, bundled as the `script` of an `Art`. */
declare module "*?script" {
  const script: string;
  export default script;
}

declare module "*.wasm" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
