/** A file of `kernels/`, which the build compiles to WebAssembly: see scripts/kernels.ts. */
declare module 'virtual:kernel/*' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
