import type { Faults as FaultRates } from "../configuration.ts";
import type { Kernel } from "../kernel/kernel.ts";
import { Random } from "../kernel/random.ts";
import type { FaultKind, Millis } from "../vocabulary.ts";
import type { Gioc } from "./gioc.ts";
import type { Line } from "./line.ts";

export const FAULT_KINDS: readonly FaultKind[] = ["channel-error", "no-response", "ring-no-answer", "noisy"];

// Channel errors are drawn three times as often as each of the faults that hide.
const RANDOM_KINDS: readonly FaultKind[] = ["channel-error", "channel-error", ...FAULT_KINDS];
const NOISE_DROPS_WITHIN: readonly [Millis, Millis] = [15_000, 90_000];

/** What goes wrong with the hardware, by chance or at the instructor's word. */
export class Faults {
  private readonly kernel: Kernel;
  private readonly gioc: Gioc;
  private stopped = false;

  constructor(kernel: Kernel, gioc: Gioc) {
    this.kernel = kernel;
    this.gioc = gioc;
    gioc.onNoisyCall = (line) => this.dropEarly(line);
  }

  start({ meanTimeBetween, firstAt, atStart }: FaultRates): void {
    const { clock, seed } = this.kernel;
    const { lines } = this.gioc;
    if (atStart.length > 0) {
      const kinds = new Map(atStart.map(({ line, kind }) => [line, kind]));
      for (const line of lines) this.set(line, kinds.get(line.name) ?? null);
    }
    if (firstAt !== null) {
      const from = Math.floor(new Random(seed, "first fault").uniform() * lines.length);
      const sound = (_: Line, i: number): boolean => i >= from && lines[i]?.fault === null;
      clock.after(firstAt, () => this.strike(lines.find(sound) ?? lines[from], "channel-error"));
    }
    if (meanTimeBetween === null) return;
    const random = new Random(seed, "faults");
    const next = (): void => {
      clock.after(Math.ceil(random.exponential(meanTimeBetween / lines.length)), () => {
        if (this.stopped) return;
        const [line, kind] = [random.pick(lines), random.pick(RANDOM_KINDS)];
        if (kind && line?.fault === null) this.strike(line, kind);
        next();
      });
    };
    next();
  }

  stop(): void {
    this.stopped = true;
  }

  /** Gives a line a fault in place of any it has; null mends it. */
  set(line: Line, fault: FaultKind | null): void {
    if (line.fault === fault) return;
    const wasSilent = line.fault === "no-response";
    const module = (fault ?? line.fault) === "ring-no-answer" && line.dataSet ? "data-set" : "gioc";
    line.fault = fault;
    this.kernel.trace?.(
      module,
      line.id,
      fault ? `${line.name} now has the fault ${fault}.` : `${line.name} is mended.`,
      "fault",
    );
    this.kernel.emit({ kind: "fault", time: this.kernel.clock.now, line: line.id, fault });
    if (wasSilent) this.gioc.respondsAgain(line);
    if (fault === "channel-error") this.gioc.channelError(line);
    if (fault === "noisy" && line.connected) this.dropEarly(line);
  }

  private strike(line: Line | undefined, kind: FaultKind): void {
    this.kernel.clock.beginCause();
    if (line && !this.stopped) this.set(line, kind);
  }

  private dropEarly(line: Line): void {
    const { terminal, callsEnded } = line;
    // A live caller sees garbling instead: on a fast clock the drop would come before a word was typed.
    if (terminal?.live) return;
    const { clock, seed } = this.kernel;
    // A stream for each call, so that one more call on a noisy line shifts no other.
    const noise = new Random(seed, `noise ${line.id} ${clock.now}`);
    clock.after(noise.between(...NOISE_DROPS_WITHIN), () => {
      if (line.callsEnded !== callsEnded || line.fault !== "noisy") return;
      const { trace } = this.kernel;
      if (line.dataSet)
        trace?.("data-set", line.id, `Noise on ${line.name} makes the data set lose carrier.`, "noise");
      else trace?.("gioc", line.id, `Noise on ${line.name} makes the GIOC lose the terminal.`, "noise");
      line.disconnect();
    });
  }
}
