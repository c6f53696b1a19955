/**
 * Left alone, V8 lets the heap grow to four times what is live before it collects. On a large site nearly
 * every call lasts long enough to reach the old generation, so that would be some 300 MB of garbage.
 * Call it once the program is loaded: Node's cache of compiled code holds only for the flags it was made with.
 */
export function limitHeapGrowth(percent = 100): void {
  process.getBuiltinModule("node:v8").setFlagsFromString(`--heap-growing-percent=${percent}`);
}
