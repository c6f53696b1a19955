// This is the bundle's entry. It comes before the program, so that it also sees a fault in loading that.
import { exitOnCrash } from "../node/crash.ts";

process.on("uncaughtException", (error) => exitOnCrash(error));
await import("./main.ts");
