import type { LineType } from "../configuration.ts";
import type { Kernel } from "../kernel/kernel.ts";
import { HuntGroup } from "./hunt-group.ts";
import { aboutCaller, type Line, type Terminal } from "./line.ts";

/** The private branch exchange. It sees the data sets, and nothing of the computer behind them. */
export class Pbx {
  private readonly kernel: Kernel;
  private readonly groups = new Map<string, HuntGroup>();

  constructor(kernel: Kernel) {
    this.kernel = kernel;
  }

  install(type: LineType, lines: readonly Line[]): void {
    this.groups.set(type.name, new HuntGroup(type, lines));
  }

  /** The line types that have a number to dial. */
  get types(): string[] {
    return [...this.groups.keys()];
  }

  /** The terminal that a type's number is meant for. */
  terminalOf(type: string): string {
    return this.groups.get(type)?.type.terminal ?? type;
  }

  dial(type: string, terminal: Terminal): void {
    const { trace } = this.kernel;
    const group = this.groups.get(type);
    trace?.(
      "terminal",
      null,
      `A caller dials ${group?.type.number ?? type} from a terminal (${terminal.model}).`,
      "dial",
      aboutCaller(terminal, type),
    );
    const line = group?.hunt();
    if (!line) {
      trace?.("pbx", null, `The PBX finds no ${type} line free, and gives the busy signal.`, "busy", {
        hunt: group?.lastHunt(null),
      });
      terminal.hear("busy", null);
      return;
    }
    trace?.(
      "pbx",
      line.id,
      `The PBX hunts (${group?.type.hunt}), finds ${line.name} free and rings it.`,
      "hunt",
      { hunt: group?.lastHunt(line) },
    );
    line.seize(terminal);
  }
}
