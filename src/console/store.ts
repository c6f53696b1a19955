import { Immer } from "immer";
import type { Status } from "../../sim/vocabulary.ts";
import { Board, type LineState } from "../folds/board.ts";
import { Log } from "../folds/log.ts";
import { TrafficHistory } from "../folds/traffic.ts";
import type { Engine } from "../session/engine.ts";

export interface SiteState {
  readonly lines: readonly Readonly<LineState>[];
  readonly counts: Readonly<Record<Status, number>>;
}

// Freezing would walk every line of a large site on each frame.
const { produce } = new Immer({ autoFreeze: false });

/** What the screen knows of the site. Make it before the engine boots. */
export class Store {
  private readonly boards: { readonly current: Board };
  private readonly logs: { readonly current: Log };
  private readonly histories: { readonly current: TrafficHistory };
  private source: Board | null = null;
  private state: SiteState | null = null;

  constructor(engine: Engine) {
    const { configuration } = engine;
    this.boards = engine.observe(() => new Board(configuration.lines.length));
    this.logs = engine.observe(() => new Log());
    this.histories = engine.observe(() => new TrafficHistory(configuration));
  }

  get board(): Board {
    return this.boards.current;
  }

  get log(): Log {
    return this.logs.current;
  }

  get traffic(): TrafficHistory {
    return this.histories.current;
  }

  /** The immutable state for a frame, made from the lines that changed. It is the same object if none did. */
  snapshot(): SiteState {
    const { board } = this;
    if (this.state === null || this.source !== board) {
      this.source = board;
      this.state = { lines: board.lines.map((line) => ({ ...line })), counts: { ...board.counts } };
    } else if (board.changed.size > 0) {
      this.state = produce(this.state, (draft) => {
        for (const line of board.changed) draft.lines[line] = { ...(board.lines[line] as LineState) };
        draft.counts = { ...board.counts };
      });
    }
    board.changed.clear();
    return this.state;
  }
}
