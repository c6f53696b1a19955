import { quit } from "../commands/system.ts";
import type { Activity, FeatureKey } from "../console/state/feature.ts";
import type { Session } from "../session/session.ts";
import { formatDuration, SECOND } from "../text/duration.ts";
import type { Chapter } from "./chapter.ts";
import { Tour } from "./tour.ts";

/** Real milliseconds without a key, at the normal pace, after which a visitor is taken to have left. */
const QUIET = 90 * SECOND;
const COUNTED_DOWN = 15 * SECOND;

/** The tour for a screen that nobody attends. Any key takes the console, and after a quiet while it starts anew. */
export class LoopingTour extends Tour {
  private readonly again: () => Activity;
  private quietFor = 0;

  /** `again` makes the next round, on a new site, so that nothing is left of what a visitor did. */
  constructor(
    session: Session,
    chapters: readonly Chapter[],
    pace: number | undefined,
    again: () => Activity,
  ) {
    super(session, chapters, { pace });
    this.again = again;
    session.commands.add({
      commands: [
        {
          ...quit,
          summary: "Go back to the tour.",
          run: (words) => {
            words.end();
            this.end();
            return { rows: [] };
          },
        },
      ],
    });
  }

  override tick(elapsed: number): void {
    super.tick(elapsed);
    if (this.player) return;
    this.quietFor += elapsed * this.pace;
    if (this.quietFor >= QUIET) this.end();
    else if (this.quietFor >= QUIET - COUNTED_DOWN) this.console?.refresh();
  }

  badge(): string | null {
    const left = QUIET - this.quietFor;
    return left <= COUNTED_DOWN ? `tour in ${Math.ceil(left / this.pace / SECOND)}s` : null;
  }

  override keys(): FeatureKey[] {
    return this.player ? [{ key: "any key", label: "try it yourself", run: () => this.onKey() }] : [];
  }

  onKey(): boolean {
    this.quietFor = 0;
    if (!this.player) return false;
    this.session.pace.resume();
    this.handOver("The console is yours", [
      `${this.howToGoOn()} help lists the commands. The tour comes back after ${formatDuration(QUIET)} with no key.`,
    ]);
    return true;
  }

  protected override end(): void {
    this.console?.switchTo(this.again());
    this.detach();
  }
}
