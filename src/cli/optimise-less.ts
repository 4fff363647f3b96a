/** A command is over before V8's deepest optimisations repay their cost, which each thread would bear anew. */
export async function optimiseLess(): Promise<void> {
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--no-turbo-inlining');
  // Later releases of V8 have no such flag, and say so on standard error.
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=600000');
}

/** Node waits at exit for the grammar's optimised code, which takes longer to make than a translation does. */
export async function leaveWasmUnoptimised(): Promise<void> {
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--no-wasm-tier-up');
  setFlagsFromString('--no-wasm-dynamic-tiering');
}
