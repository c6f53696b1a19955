import type { About, Hop, HuntSnapshot, LineSnapshot } from "../../sim/kernel/events.ts";
import { Random } from "../../sim/kernel/random.ts";
import type { DataSetState, LineId, Module, Step } from "../../sim/vocabulary.ts";
import { garble } from "../text/garble.ts";

/** What a caller hears or sees of the call. */
export type CallStage = "dialling" | "ringing" | "busy" | "unanswered" | "connected" | "logged-in" | "gone";

/** How things stand around one line, as the hops so far have left them. */
export interface Scene {
  /** A call goes in through the interrupt handler, and a command comes out through the GIM. */
  readonly path: "call" | "command";
  /** Null until a call has been given one. */
  readonly line: LineId | null;
  /** The type that was dialled. */
  readonly dialled: string | null;
  readonly state: LineSnapshot | null;
  readonly caller: { readonly name: string | null; readonly stage: CallStage } | null;
  /** What the caller's terminal has printed, as the line delivered it. */
  readonly paper: readonly string[];
  /** `at` is the line that the PBX is trying: -1 before it starts, and past the end when none is free. */
  readonly hunt: (HuntSnapshot & { readonly at: number; readonly cause: number }) | null;
  /** The modules that the call or command has passed through, in order. */
  readonly trail: readonly Module[];
  readonly isServiceAwake: boolean;
  /** The operator's command, the status that it asks of the line, and the command words that set it. */
  readonly order: Pick<About, "command" | "status" | "words">;
}

/** One picture of the story. A hop has one, but the PBX's has one more for each data set that it passes. */
export interface Frame extends Scene {
  readonly hop: Hop;
}

export const EMPTY_SCENE: Scene = {
  path: "call",
  line: null,
  dialled: null,
  state: null,
  caller: null,
  paper: [],
  hunt: null,
  trail: [],
  isServiceAwake: false,
  order: {},
};

const PAPER_KEPT = 4;
const TRAIL_KEPT = 24;

const OF_COMMANDS: readonly Module[] = [
  "operator",
  "shared-segment",
  "line-management",
  "interface-module",
  "gim",
  "diagnostics",
  "system-control",
];
const OF_BOTH: readonly Module[] = ["gioc", "data-set", "ipc"];
/** While one of these works, the service has gone back to waiting. */
const NOT_THE_SERVICE: readonly Module[] = [
  "terminal",
  "operator",
  "process-group",
  "rival",
  "interrupt-handler",
];

const STAGES: Partial<Record<Step, CallStage>> = {
  dial: "dialling",
  "switch-on": "ringing",
  "in-use": "busy",
  busy: "busy",
  hunt: "ringing",
  "no-answer": "unanswered",
  answer: "connected",
  arrival: "connected",
  login: "logged-in",
  "rival-takes": "gone",
  noise: "gone",
  "hang-up": "gone",
  "group-ends": "gone",
};

export function beginsCall({ step }: Hop): boolean {
  return step === "dial" || step === "switch-on" || step === "in-use";
}

/** The paper is illustrative, and briefer than what a live caller gets. */
function printed({ step, about }: Hop): string | null {
  if (step === "greet") return "Multics. Please log in.";
  if (step === "login") return `${about.caller} logged in.`;
  if (step === "message") return about.text ?? "";
  return step === "rival-takes" ? "(another program's output)" : null;
}

function paperAfter({ paper }: Scene, hop: Hop): readonly string[] {
  if (hop.step === "destroy-group") return [];
  const row = printed(hop);
  if (row === null) return paper;
  const delivered = hop.state?.fault === "noisy" ? garble(row, new Random(hop.time, "paper")) : row;
  return [...paper, delivered].slice(-PAPER_KEPT);
}

function callerAfter({ caller }: Scene, { step, about, state }: Hop): Scene["caller"] {
  const name = about.caller ?? state?.caller ?? caller?.name ?? null;
  const stage = step && STAGES[step];
  if (stage) return { name, stage };
  if (caller) return { ...caller, name };
  return callerOn(state);
}

function callerOn(state: LineSnapshot | null): Scene["caller"] {
  return state?.isEngaged ? { name: state.caller, stage: state.isConnected ? "logged-in" : "ringing" } : null;
}

/** A line as it stands, with nothing happening on it. */
export function sceneAtRest(line: LineId, state: LineSnapshot | null): Scene {
  return { ...EMPTY_SCENE, line, state, caller: callerOn(state) };
}

function pathAfter({ path }: Scene, { module }: Hop): Scene["path"] {
  if (OF_BOTH.includes(module)) return path;
  return OF_COMMANDS.includes(module) ? "command" : "call";
}

function isAwakeAfter({ isServiceAwake }: Scene, { module, step, about }: Hop): boolean {
  if (step === "wakeup" || module === "answering-service" || module === "line-management") return true;
  const isForAnother = step === "allocate" && about.process !== "service";
  return isServiceAwake && !isForAnother && !NOT_THE_SERVICE.includes(module);
}

function statusAfter({ order }: Scene, { step, about }: Hop): About["status"] {
  if (step === "disable") return "disabled";
  return step === "want" || step === "pending" ? about.status : order.status;
}

/** A data set tells of its new setting just before it takes it. */
function stateAfter(hop: Hop | undefined): LineSnapshot | null {
  if (hop?.step !== "set-data-set" || !hop.state) return hop?.state ?? null;
  return { ...hop.state, dataSet: hop.about.status as DataSetState };
}

/** A new call or command starts from an empty stage, and so does each further line of one command. */
function cleared(scene: Scene, hop: Hop): Scene {
  if (beginsCall(hop)) return { ...EMPTY_SCENE, dialled: hop.about.type ?? null };
  const isOtherLine = hop.line !== null && scene.line !== null && hop.line !== scene.line;
  const onLine = isOtherLine ? { ...scene, caller: null, paper: [], hunt: null, dialled: null } : scene;
  if (hop.step === "command") return { ...onLine, trail: [], order: {}, hunt: null };
  if (hop.step === "want") return { ...onLine, order: { command: scene.order.command } };
  return hop.module === "terminal" && hop.step === "logout" ? { ...onLine, trail: [], order: {} } : onLine;
}

/** `later` are the hops that follow, from which the first of a call or a command learns what to draw. */
function sceneAfter(previous: Scene, hop: Hop, later: readonly Hop[]): Scene {
  const { module, step, about, cause } = hop;
  const setting = step === "command" ? later.find((one) => one.cause === cause && one.line !== null) : hop;
  const scene = cleared(previous, { ...hop, line: setting?.line ?? null });
  const coming = step === "dial" ? later.find((one) => one.cause === cause)?.about.hunt : undefined;
  // Once something else happens, what the hunt found says little of the other lines.
  const standing = scene.hunt?.cause === cause ? scene.hunt : null;
  return {
    ...scene,
    path: pathAfter(scene, hop),
    line: setting?.line ?? scene.line,
    state: stateAfter(setting) ?? scene.state,
    caller: callerAfter(scene, { ...hop, state: setting?.state ?? null }),
    paper: paperAfter(scene, hop),
    hunt: coming ? { ...coming, at: -1, cause } : standing,
    trail: [...scene.trail, module].slice(-TRAIL_KEPT),
    isServiceAwake: isAwakeAfter(scene, hop),
    order: {
      command: about.command ?? scene.order.command,
      status: statusAfter(scene, hop),
      words: about.words ?? scene.order.words,
    },
  };
}

/** The frames of these hops, which carry on from `scene`. */
export function framesOf(hops: readonly Hop[], scene: Scene = EMPTY_SCENE): Frame[] {
  const frames: Frame[] = [];
  for (const [i, hop] of hops.entries()) {
    const before = frames.at(-1) ?? scene;
    const needsLater = hop.step === "command" || hop.step === "dial";
    const after = sceneAfter(before, hop, needsLater ? hops.slice(i + 1, i + 1 + TRAIL_KEPT) : []);
    const { hunt } = hop.about;
    if (hunt) {
      const trying = (at: number): Scene["hunt"] => ({ ...hunt, at, cause: hop.cause });
      for (let at = 0; at < hunt.passed; at++)
        frames.push({ ...before, trail: after.trail, hop, hunt: trying(at) });
      frames.push({ ...after, hop, hunt: trying(hunt.passed) });
    } else {
      frames.push({ ...after, hop });
    }
  }
  return frames;
}

/** Whether the frame shows the PBX trying a data set that is not free. */
export function isPassing({ hop, hunt }: Frame): boolean {
  return hop.about.hunt !== undefined && hunt !== null && hunt.at < hunt.passed;
}
