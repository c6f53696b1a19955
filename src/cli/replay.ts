import { once } from "node:events";
import { tornNotice } from "../recording/read.ts";
import { Replay } from "../recording/replay.ts";
import { ReplayControls } from "../recording/replay-controls.ts";
import { describeSubject, transcript } from "../recording/transcript.ts";
import { printable } from "../text/printable.ts";
import { hasTerminal } from "./console.ts";
import { openRecording } from "./open-recording.ts";
import type { Options } from "./options.ts";

const ROWS_AT_ONCE = 1000;

/** `gioc replay`: plays a recording on the console, or without a terminal prints it. */
export async function replay(file: string, options: Options): Promise<void> {
  const recording = openRecording(file);
  const remarks = tornNotice(recording, file);
  if (!hasTerminal()) {
    for (const remark of remarks) process.stderr.write(`${printable(remark)}\n`);
    return print(transcript(recording));
  }
  const engine = new Replay(recording, options.speed);
  const { runConsole } = await import("../console/run-console.ts");
  await runConsole(engine, [new ReplayControls(engine, describeSubject(recording.header), remarks)], options);
}

async function print(rows: Iterable<string>): Promise<void> {
  const batch: string[] = [];
  for (const row of rows) {
    if (batch.push(`${row}\n`) < ROWS_AT_ONCE) continue;
    if (!process.stdout.write(batch.splice(0).join(""))) await once(process.stdout, "drain");
  }
  process.stdout.write(batch.join(""));
}
