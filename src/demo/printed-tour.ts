import { HopCursor } from "../console/state/hop-cursor.ts";
import { Notices } from "../session/notices.ts";
import type { Session } from "../session/session.ts";
import { printable } from "../text/printable.ts";
import { sentenceOf } from "../world/narration.ts";
import type { Frame } from "../world/story.ts";
import { type Action, type Chapter, framesThrough, hurryUntil } from "./chapter.ts";
import { skip } from "./stage.ts";

/** Does the tour's actions with no screen and no waiting, and says in words what the pictures would show. */
class Handout {
  /** While a story is told, replies are left out and alerts wait, since they would give its ending away. */
  isInside = false;
  private readonly session: Session;
  private readonly hops: HopCursor;

  constructor(session: Session) {
    this.session = session;
    this.hops = new HopCursor(session, "operator", { now: () => 0 });
  }

  rowsFor(action: Action): string[] {
    if ("type" in action) return [`> ${action.type}`, ...this.type(action.type)];
    if ("until" in action) hurryUntil(this.session, action.until);
    if ("show" in action) {
      this.isInside = action.show === "inside";
      return [...(action.inWords ?? [])];
    }
    const through = "through" in action ? action.through : undefined;
    const frames = through ? [...framesThrough(through, () => this.hops.reveal())] : [];
    return [...("say" in action ? [`# ${action.say}`] : []), ...frames.flatMap((frame) => this.told(frame))];
  }

  private type(command: string): readonly string[] {
    const { hops } = this;
    hops.commandStarts();
    const rows = this.session.execute(command)?.rows ?? [];
    if (!this.isInside) return rows;
    return hops.followCommand() ? this.told(hops.reveal()) : [];
  }

  private told(frame: Frame | null): string[] {
    return frame ? [`  ${sentenceOf(this.session.configuration, frame)}`] : [];
  }
}

/** Boots the session, and writes the chapters from the `first` on as text to read. */
export function printTour(
  session: Session,
  chapters: readonly Chapter[],
  write: (row: string) => void,
  first = 1,
): void {
  const { configuration } = session;
  let notices = new Notices(configuration);
  const stopListening = session.addListener((event) => notices.apply(event));
  session.boot();
  const print = (rows: readonly string[]): void => {
    for (const row of rows) write(printable(row));
  };
  const handout = new Handout(session);
  write("# The tour as text. In a terminal, gioc demo plays it on the console.");
  for (const [index, { title, actions }] of chapters.entries()) {
    const isPrinted = index + 1 >= first;
    if (isPrinted) print(["", `# ${index + 1}. ${title}`]);
    for (const action of actions(session)) {
      if (isPrinted) print(handout.rowsFor(action));
      else skip(action, session);
      if (handout.isInside) continue;
      if (isPrinted) print(notices.rows());
      notices = new Notices(configuration);
    }
  }
  stopListening();
}
