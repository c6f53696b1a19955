import { createHash, randomBytes } from "node:crypto";
import { readClassCode } from "../classroom/common/class-code.ts";
import { SeatFile } from "../classroom/seat/saved-seat.ts";
import { Seat } from "../classroom/seat/seat.ts";
import type { SeatAttempt } from "../classroom/seat/seat-attempt.ts";
import { seatActivity } from "../classroom/seat/seat-console.ts";
import type { SeatEvent, SeatOptions } from "../classroom/seat/seat-options.ts";
import { connectTo } from "../node/class-sockets.ts";
import { nodePlatform } from "../node/platform.ts";
import { hasTerminal } from "../node/terminal.ts";
import { SECOND } from "../text/duration.ts";
import { nameKey } from "../text/person-names.ts";
import { quoted } from "../text/printable.ts";
import { UserError } from "../text/user-error.ts";
import type { JoinOptions } from "./class-options.ts";
import { printDebrief } from "./run.ts";
import { STANDARD_INPUT, scriptLines } from "./script-lines.ts";
import { ScriptRunner } from "./script-runner.ts";
import { remark } from "./standard-error.ts";

/** For how long a host that has never answered is tried. */
const FIRST_PATIENCE = 7 * SECOND;
const WAIT_ON_LEAVING = 3 * SECOND;
const WAIT_TO_LEAVE = 30 * SECOND;

function seatFile(code: string, name: string): string {
  return `seats/${code}-${createHash("sha256").update(nameKey(name)).digest("hex").slice(0, 16)}`;
}

/** A seat, and a way to wait for it. */
class TerminalSeat {
  readonly seat: Seat;
  private failure: UserError | null = null;
  private request: number | null = null;
  private keptIn: string | null = null;
  private isLeaving = false;
  private wake = (): void => {};

  constructor(address: string, name: string, extras: Partial<SeatOptions>) {
    const url = /^\w+:\/\//.test(address) ? address : `http://${address}`;
    const page = URL.canParse(url) && /^https?:/i.test(url) ? new URL(url) : null;
    const code = readClassCode(page?.hash ?? "");
    if (page === null || code === null) {
      const example = '"http://192.168.1.20:1967/#12345678"';
      throw new UserError(
        `gioc: ${quoted(address)} is not a class's address with its code; write it like ${example}`,
      );
    }
    this.seat = new Seat({
      platform: nodePlatform,
      connect: connectTo(page),
      code,
      name,
      file: seatFile(code, name),
      newKey: () => randomBytes(18).toString("base64url"),
      takeOver: false,
      ...extras,
    });
    this.seat.addListener((event) => this.hear(event));
    const deadline = nodePlatform.timers.now() + FIRST_PATIENCE;
    this.seat.addListener(() => {
      const { name, obstacle } = this.seat.status;
      if (name === null && obstacle && !this.failure && nodePlatform.timers.now() > deadline)
        this.fail(obstacle.reason);
    });
  }

  /** Frees the name, once the host has all the work. */
  async leave(): Promise<void> {
    this.isLeaving = true;
    this.seat.leave();
    await this.until(() => !this.isLeaving, WAIT_TO_LEAVE);
    this.seat.close();
    if (this.isLeaving)
      throw new UserError("gioc: the class does not answer, so the seat may still be yours; try again");
  }

  /** It throws a UserError if the host ends the seat first. */
  async until(isSo: () => unknown, patience?: number): Promise<void> {
    let isLate = false;
    const giveUp = (): void => {
      isLate = true;
      this.wake();
    };
    const cancel = patience === undefined ? null : nodePlatform.timers.after(patience, giveUp);
    while (!this.failure && !isLate && !isSo()) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    cancel?.();
    if (this.failure) throw this.failure;
  }

  private hear(event: SeatEvent): void {
    if (event.kind === "asked" && event.request !== this.request) {
      this.request = event.request;
      remark([
        `The name ${event.name} is in use. Waiting for the instructor to give you its seat back, with class admit (request ${event.request}).`,
        "If it is someone else's, press Ctrl-C and give another name.",
      ]);
    }
    if (event.kind === "names") this.fail("this machine has no seat of that name in the class");
    else if (event.kind !== "refused") this.keepUnderNewName();
    else if (event.why === "removed" && this.isLeaving) this.isLeaving = false;
    else if (event.why === "taken")
      this.fail(`${event.reason}; if it is yours, close it where it is open, and join again`);
    else this.fail(event.reason);
    this.wake();
  }

  /** After `class rename`, either name brings the seat back. */
  private keepUnderNewName(): void {
    const { options, status } = this.seat;
    const file = status.name === null ? options.file : seatFile(options.code, status.name);
    if (file === this.keptIn || file === options.file) return;
    const { stateFolder } = nodePlatform;
    const saved = new SeatFile(stateFolder, options.file).read();
    if (saved) new SeatFile(stateFolder, file).write({ ...saved, work: [] });
    this.keptIn = file;
  }

  private fail(reason: string): void {
    this.failure = new UserError(`gioc: ${reason}`);
    this.seat.close();
    this.wake();
  }
}

/** `gioc join`: a seat in a class, in a terminal. */
export async function join(address: string, options: JoinOptions): Promise<void> {
  const name = options.trainee?.trim();
  if (!name) throw new UserError('gioc: give your name, as in --trainee "Ada Brill"');
  if (name.length > 100) throw new UserError("gioc: --trainee takes up to 100 characters");
  if (options.leave) await leave(address, name);
  else if (hasTerminal()) await sitAtConsole(address, name, options);
  else await runCommands(address, name, options.json ?? false);
}

async function leave(address: string, name: string): Promise<void> {
  // With no name, the host goes by the kept key alone, and makes no new seat.
  const waiting = new TerminalSeat(address, name, { name: null });
  await waiting.until(() => waiting.seat.status.name);
  await waiting.leave();
  remark([`The name ${waiting.seat.status.name} is free. Its work is kept, for whoever joins by it next.`]);
}

async function sitAtConsole(address: string, name: string, options: JoinOptions): Promise<void> {
  const waiting = new TerminalSeat(address, name, { claim: "always" });
  const { seat } = waiting;
  await waiting.until(() => seat.status.name);
  await (await import("../node/run-console.ts")).runConsole(seatActivity(seat), options);
  await waiting.until(() => seat.isStored, WAIT_ON_LEAVING);
  seat.close();
  const where = seat.isStored
    ? "The instructor has all of your work."
    : "Your latest work is only on this machine.";
  remark([`${where} The same command brings your seat back${seat.isStored ? "" : ", and sends it"}.`]);
}

async function runCommands(address: string, name: string, json: boolean): Promise<void> {
  const runners: ScriptRunner[] = [];
  const waiting = new TerminalSeat(address, name, {
    // A script is not left waiting for a seat that someone is sitting in.
    claim: "if-away",
    // As in gioc train, the first reply carries the alerts of the warm-up.
    beforeBoot(session) {
      if (runners.length === 0) runners.push(new ScriptRunner(session, STANDARD_INPUT, json));
    },
  });
  const { seat } = waiting;
  await waiting.until(() => seat.status.name);
  if (!seat.current)
    remark([`You have a seat, ${seat.status.name}. Waiting for the instructor to start an exercise.`]);
  await waiting.until(() => seat.current);
  const [sitting, runner] = [seat.current as SeatAttempt, runners[0] as ScriptRunner];
  let { connected } = seat.status;
  let toldCause = "";
  seat.addListener((event) => {
    if (event.kind === "refused") process.stdin.destroy();
    sitting.obeyOrders();
    const { obstacle } = seat.status;
    const cause = obstacle?.isHostUp ? obstacle.reason : "";
    if (cause !== "" && cause !== toldCause) remark([`Still offline. The cause: ${cause}.`]);
    toldCause = cause;
    if (connected === seat.status.connected) return;
    connected = seat.status.connected;
    remark([
      connected ? "Connected again." : "The connection is lost. The work is kept, and sent when it is back.",
    ]);
  });
  sitting.obeyOrders();
  // If the seat was ended, that is what broke off the input, and what is to be reported.
  await runner.runAll(scriptLines(STANDARD_INPUT)).finally(() => waiting.until(() => true));
  runner.close();
  printDebrief(sitting.attempt.exercise, json);
  await waiting.until(() => seat.isStored);
  seat.close();
  if (runner.failed) process.exitCode = 1;
}
