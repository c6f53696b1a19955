// What is asked about the stored files: of the program that made them, once, and of today's on every test run.
import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { FOLDER } from "./cases.mjs";

export const STORED = `${FOLDER}stored/`;

/** Mends the line that has failed, in any variant of failed-line. */
export const MEND = ["repair -status disabled", "sim advance 11m", "slc -status disabled on-hook"];

/** `output` is the file in stored/outputs that holds what was printed. */
export const STORED_CASES = [
  ["class-report.txt", "report class"],
  ["class-report.jsonl", "report class --json"],
  ["gradebook.csv", "report class --gradebook --roster roster.csv"],
  ["class-reopened.jsonl", "class class --serve 0 --roster roster.csv --json", "class debrief\nclass\n"],
  ["progress-everyone.jsonl", "train --json"],
  ["progress-ada.jsonl", "train --json --trainee Ada"],
  ["progress-zoe.jsonl", "train --json --trainee Zoë"],
].map(([output, command, input]) => ({ output, args: command.split(" "), input }));

/** Opening a class or a state folder writes in it, so programs are given a copy. */
export function copyStored(folder) {
  cpSync(STORED, folder, { recursive: true });
  return folder;
}

/** Runs a built gioc in a folder that also holds its state folder, `gioc`. */
export function runIn(folder, program, { args, input = "" }) {
  return spawnSync(process.env.GIOC_NODE ?? process.execPath, [program, ...args], {
    cwd: folder,
    encoding: "utf8",
    env: { ...process.env, XDG_STATE_HOME: folder },
    input,
  });
}
