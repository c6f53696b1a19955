// Runs a TypeScript program under test/, which Node 20 cannot do by itself: node test/launch.mjs FILE [ARGS]
import { runBundled } from "./run-bundled.mjs";

const [entry, ...args] = process.argv.slice(2);
process.exitCode = (await runBundled(entry, args)).status ?? 1;
