import type { ConsoleHandle, Feature } from "../../console/state/feature.ts";
import type { Dispose } from "../../platform/timers.ts";
import type { Session } from "../../session/session.ts";
import { ASK_FOR_IT } from "./command.ts";
import { isShort } from "./summarise.ts";

/** Shows the summary when the running clock takes the system down, since no reply can carry it then. */
export class ShiftEnd implements Feature {
  private readonly session: Session;
  private readonly stopListening: Dispose;
  private console: ConsoleHandle | null = null;
  private isDue = false;

  constructor(session: Session) {
    this.session = session;
    this.stopListening = session.addListener((event) => {
      const { kind } = event;
      if (kind === "rewind") this.isDue = false;
      else if (kind === "system") this.isDue = event.phase === "down" && !session.busy && !session.limits;
    });
  }

  attach(console: ConsoleHandle): void {
    this.console = console;
  }

  detach(): void {
    this.console = null;
  }

  tick(): void {
    const { console } = this;
    if (!this.isDue || !console || console.busy) return;
    this.isDue = false;
    if (isShort(this.session)) console.submit("summary");
    else console.say("The system is down.", [ASK_FOR_IT]);
  }

  close(): string[] {
    this.stopListening();
    return [];
  }
}
