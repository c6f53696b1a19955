import type { Configuration, LineType } from "../configuration.ts";
import type { Line } from "../hardware/line.ts";
import type { Pbx } from "../hardware/pbx.ts";
import { terminalName } from "../hardware/terminals.ts";
import type { Kernel } from "../kernel/kernel.ts";
import { Pool } from "../kernel/pool.ts";
import { Random } from "../kernel/random.ts";
import { Arrivals } from "./arrivals.ts";
import { Caller, type Source } from "./caller.ts";
import { NAME_COUNT, personName, userName } from "./names.ts";
import { type Intent, SimulatedCall } from "./simulated-call.ts";

/** What the instructor may ask of a caller. */
export interface Wishes extends Partial<Intent> {
  /** A terminal, or a line type whose terminal it is. */
  terminalType?: string;
}

/** The simulated people who use the site. */
export class Community {
  load = 1;
  private readonly kernel: Kernel;
  private readonly pbx: Pbx;
  private readonly streams: { source: Source; arrivals: Arrivals }[] = [];
  private readonly types: ReadonlyMap<string, LineType>;
  private guests = 0;

  constructor(kernel: Kernel, pbx: Pbx, lineTypes: readonly LineType[]) {
    this.types = new Map(lineTypes.map((type) => [type.name, type]));
    this.kernel = kernel;
    this.pbx = pbx;
  }

  start({ traffic, start }: Configuration, linesOf: ReadonlyMap<string, readonly Line[]>): void {
    const { kernel, pbx } = this;
    const switched = pbx.types;
    const calls: Pool<SimulatedCall> = new Pool(() => new SimulatedCall(kernel, calls));
    const firstName = new Random(kernel.seed, "names").between(0, 5000);
    // Each stream has names of its own, so that it does not matter which of two arrives first in an instant.
    const share = Math.ceil(NAME_COUNT / traffic.length);
    traffic.forEach((stream, i) => {
      const { type } = stream;
      const source: Source = {
        kernel,
        pbx,
        calls,
        random: new Random(kernel.seed, `callers ${i}`),
        traffic: stream,
        model: this.modelOf(type),
        number: `${this.types.get(type)?.number} (type ${type})`,
        terminals: switched.includes(type) ? [] : (linesOf.get(type) ?? []),
        wrongNumbers: stream.wrongNumber > 0 ? switched.filter((other) => other !== type) : [],
        open: true,
      };
      const random = new Random(kernel.seed, `arrivals ${i}`);
      let serial = 0;
      const arrivals = new Arrivals(
        kernel.clock,
        random,
        stream,
        start,
        () => new Caller(source, userName(firstName + i * share + (serial++ % share))),
      );
      this.streams.push({ source, arrivals });
    });
  }

  /** Multiplies the site's call rates. */
  setLoad(load: number): void {
    this.load = load;
    for (const { source, arrivals } of this.streams) if (source.open) arrivals.setLoad(load);
  }

  stop(): void {
    this.setLoad(0);
    for (const { source } of this.streams) source.open = false;
  }

  /** One call that the instructor sends. It is from no pool, so its outcome can be read when it is over. */
  place(to: string | Line, wishes: Wishes = {}): SimulatedCall {
    const intent: Intent = {
      user: wishes.user ?? `${personName(this.guests++)}.Guest`,
      stay: wishes.stay ?? null,
      password: wishes.password ?? "right",
      leaves: wishes.leaves ?? "logout",
      allotment: wishes.allotment ?? null,
      complainsIfCutOff: false,
    };
    const model = this.modelOf(wishes.terminalType ?? (typeof to === "string" ? to : to.type));
    const call = new SimulatedCall(this.kernel, null).prepare(model, intent, false, null);
    call.place(this.pbx, to);
    return call;
  }

  private modelOf(terminalType: string): string {
    return this.types.get(terminalType)?.terminal ?? terminalName(terminalType);
  }
}
