import type { Chapter } from "../chapter.ts";
import { answering, busySignal, possession } from "./calls.ts";
import { pending, threeConnections } from "./commands.ts";
import { recap, shutdown } from "./ending.ts";
import { failure, noise } from "./faults.ts";
import { timeSharing, whatALineIs } from "./setting.ts";

export const CHAPTERS: readonly Chapter[] = [
  timeSharing,
  whatALineIs,
  answering,
  possession,
  busySignal,
  threeConnections,
  pending,
  failure,
  noise,
  shutdown,
  recap,
];
