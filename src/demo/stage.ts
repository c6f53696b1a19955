import type { Step } from "../../sim/vocabulary.ts";
import type { ConsoleHandle } from "../console/state/feature.ts";
import type { Session } from "../session/session.ts";
import { type Action, type Caption, framesThrough, hurryUntil } from "./chapter.ts";

// Real milliseconds at the normal pace.
const PER_KEY = 30;
const BEFORE_ENTER = 300;
const AFTER_REPLY = 500;
const PER_FRAME = 550;
/** The picture that a caption has led up to stays for at least this long. */
const AFTER_FRAMES = 2000;
const TO_THINK = 2000;
const PATIENCE = 5000;
const readingTime = ({ say, asks }: Caption): number => 900 + 48 * say.length + (asks ? TO_THINK : 0);

/** What an action waits for: real milliseconds to pass, or the console's next tick. */
export type Wait = number | "tick";

/** What the actions of a chapter are done to. */
export interface Stage {
  session: Session;
  console: ConsoleHandle;
  /** Nobody is meant to watch: the presenter has stepped on, or is going to another place. */
  isHurried(): boolean;
  setClock(runs: boolean): void;
}

function* tell(through: Step, { console }: Stage): Generator<Wait, number> {
  let spent = 0;
  for (const _ of framesThrough(through, () => console.revealFrame())) {
    spent += PER_FRAME;
    yield PER_FRAME;
  }
  return spent;
}

function* type(command: string, { console }: Stage): Generator<Wait, void> {
  for (let typed = 1; typed <= command.length; typed++) {
    console.setPrompt(command.slice(0, typed));
    yield PER_KEY;
  }
  yield BEFORE_ENTER;
  console.setPrompt("");
  console.submit(command);
  while (console.busy) yield "tick";
  yield AFTER_REPLY;
}

function* waitUntil(isSo: () => boolean, { session, isHurried }: Stage): Generator<Wait, void> {
  const canWait = (): boolean => !isHurried() && !session.pace.paused;
  for (let waited = 0; !isSo() && waited < PATIENCE && canWait(); waited += 100) yield 100;
  hurryUntil(session, isSo);
}

/** Tells whatever goes with a caption that is up, and returns how much longer it should stay. */
export function* accompany(caption: Caption, stage: Stage): Generator<Wait, number> {
  if (!caption.through) return readingTime(caption);
  const spent = yield* tell(caption.through, stage);
  return Math.max(AFTER_FRAMES, readingTime(caption) - spent);
}

/** Does an action on the console, as an operator would. */
export function* perform(action: Exclude<Action, Caption>, stage: Stage): Generator<Wait, void> {
  if ("through" in action) yield* tell(action.through, stage);
  else if ("type" in action) yield* type(action.type, stage);
  else if ("until" in action) yield* waitUntil(action.until, stage);
  else if ("clock" in action) stage.setClock(action.clock === "runs");
  else stage.console.show(action.show, { line: action.line ?? null, inWords: action.inWords });
}

/** Does to the site what an action would, at once and with nothing shown. */
export function skip(action: Action, session: Session): void {
  if ("type" in action) session.execute(action.type);
  else if ("until" in action) hurryUntil(session, action.until);
}
