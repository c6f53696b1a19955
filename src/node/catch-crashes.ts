// This is an entry of the bundle. It is loaded before the program, so that it also sees a fault in loading that.
import { exitOnCrash } from "./crash.ts";

process.on("uncaughtException", (error) => exitOnCrash(error));
