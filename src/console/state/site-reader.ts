import { castDraft, type Draft, freeze } from "immer";
import type { Configuration } from "../../../sim/configuration.ts";
import { respell } from "../../../sim/kernel/respell.ts";
import type { LineId, Millis } from "../../../sim/vocabulary.ts";
import type { Engine } from "../../session/engine.ts";
import type { KeptFold } from "../../session/folds.ts";
import { SECOND } from "../../text/duration.ts";
import { widthOf } from "../../text/measure.ts";
import { type Alert, type Alerts, alertedLines, alertState, groupFloods } from "../../world/alerts.ts";
import { Board, type LineState } from "../../world/board.ts";
import type { Fold, WorldEvent } from "../../world/events.ts";
import { Log } from "../../world/log.ts";
import { ResponseHistory } from "../../world/response-history.ts";
import { serviceLevel } from "../../world/service-level.ts";
import { TrafficHistory } from "../../world/traffic.ts";
import type { AlertGroup, Line, LineDetails, SiteState } from "./site.ts";
import { produce, unlessSame } from "./store.ts";

/** The screen's folds as one, so that a console that comes late goes through the past once. */
class ScreenFolds implements Fold {
  /** How many it has had. */
  events = 0;
  readonly board: Board;
  readonly log = new Log();
  readonly traffic: TrafficHistory;
  readonly responses = new ResponseHistory();

  constructor(configuration: Configuration) {
    this.board = new Board(configuration.lines.length);
    this.traffic = new TrafficHistory(configuration);
  }

  apply(event: WorldEvent): void {
    this.events++;
    this.board.apply(event);
    this.log.apply(event);
    this.traffic.apply(event);
    this.responses.apply(event);
  }
}

/** immer looks through whatever it is given for drafts, unless that is frozen. */
const sealed = <Value>(value: Value): Draft<Value> => castDraft(freeze(value));

/** Copies the running site into immutable states, in which whatever has not changed keeps its identity. */
export class SiteReader {
  private readonly engine: Engine;
  private readonly kept: KeptFold<ScreenFolds>;
  private readonly troubled = new Set<LineId>();
  private latest: { folds: ScreenFolds; events: number; alertsVersion: number; state: SiteState } | null =
    null;

  constructor(engine: Engine) {
    this.engine = engine;
    this.kept = engine.addFold(() => new ScreenFolds(engine.configuration));
  }

  /** For a view that reads more than the site's state holds. A rewind replaces them, so do not keep them. */
  get folds(): ScreenFolds {
    return this.kept.current;
  }

  /** The clock is halted, and nothing has happened since the last reading. */
  get isStill(): boolean {
    const { engine, folds, latest } = this;
    if (latest?.folds !== folds || folds.events !== latest.events) return false;
    const { halt, speed, now } = latest.state;
    return halt !== null && halt === this.halt() && speed === engine.pace.speed && now === this.second;
  }

  /** The same object as last time, if nothing has changed. */
  read(): SiteState {
    const { engine, folds } = this;
    const { alerts, pace } = engine;
    const { board, log } = folds;
    const known = this.latest?.folds === folds ? this.latest : null;
    const before = known?.state ?? this.fromScratch();
    const task = engine.nextTask?.() ?? null;
    const state = produce(before, (draft) => {
      draft.now = this.second;
      draft.halt = this.halt();
      draft.speed = pace.speed;
      draft.speedReached = pace.reached && Number(pace.reached.toPrecision(2));
      draft.phase = board.phase;
      draft.operatorLoggedIn = board.operatorLoggedIn;
      draft.response = folds.responses.latest;
      draft.serviceLevel = unlessSame(
        before.serviceLevel,
        serviceLevel(engine.configuration, engine.recentPast(), engine.now),
      );
      draft.nextTask = unlessSame(before.nextTask, task && { text: task.text, command: task.command });
      draft.unacknowledged = alerts.unacknowledged;
      if (log.entries.at(-1) !== before.log.at(-1)) draft.log = sealed([...log.entries]);
      if (log.notices.at(-1) !== before.notices.at(-1)) draft.notices = sealed([...log.notices]);
      if (alerts.version !== known?.alertsVersion) {
        draft.openAlerts = sealed(alerts.groups().map((group) => groupOf(alerts, group)));
        draft.closedAlerts = sealed(groupFloods(alerts.closed).map((group) => groupOf(alerts, group)));
      }
      if (known && board.changed.size > 0) this.copyChangedLines(draft);
    });
    board.changed.clear();
    this.latest = { folds, events: folds.events, alertsVersion: alerts.version, state };
    return freeze(state);
  }

  readDetails(line: LineId): LineDetails {
    const { engine } = this;
    const inside = engine.inspect?.(line);
    return {
      line,
      calls: engine.statistics.calls(line),
      meanSession: engine.statistics.meanSession(line),
      inside: inside ? { owner: inside.owner, device: inside.device } : null,
      history: this.folds.board.history(line).toReversed(),
    };
  }

  close(): void {
    this.kept.remove();
  }

  private get second(): Millis {
    return this.engine.now - (this.engine.now % SECOND);
  }

  private halt(): SiteState["halt"] {
    const { pace, now, horizon } = this.engine;
    if (pace.paused) return "PAUSED";
    return now >= horizon ? "STOPPED" : null;
  }

  private copyChangedLines(draft: Draft<SiteState>): void {
    const { board } = this.folds;
    let troubledChanged = false;
    for (const line of board.changed) {
      const wasTroubled = this.troubled.has(line);
      draft.lines[line] = this.copyLine(line);
      if (this.troubled.has(line) !== wasTroubled) troubledChanged = true;
    }
    Object.assign(draft.counts, board.counts);
    if (troubledChanged) draft.troubled = sealed([...this.troubled]);
  }

  private copyLine(line: LineId): Line {
    const { status, pending, user, live, since, repair } = this.folds.board.lines[line] as LineState;
    if (status === "disabled" || pending !== null || repair === "sent") this.troubled.add(line);
    else this.troubled.delete(line);
    const progress = this.engine.alerts.progress(line);
    return { status, pending, user: user && respell(user), live, since, repair, progress };
  }

  private fromScratch(): SiteState {
    const { configuration, seed } = this.engine;
    const widest = (named: readonly { name: string }[]): number =>
      named.reduce((most, { name }) => Math.max(most, widthOf(name)), 0);
    const lines = configuration.lines.map((_, line) => this.copyLine(line));
    return {
      configuration,
      seed,
      nameWidth: widest(configuration.lines),
      typeWidth: widest(configuration.lineTypes),
      now: 0,
      halt: null,
      speed: 1,
      speedReached: null,
      phase: "up",
      operatorLoggedIn: true,
      lines,
      counts: { ...this.folds.board.counts },
      troubled: [...this.troubled],
      unacknowledged: 0,
      openAlerts: [],
      closedAlerts: [],
      log: [],
      notices: [],
      nextTask: null,
      serviceLevel: null,
      response: null,
    };
  }
}

function groupOf(alerts: Alerts, group: [Alert, ...Alert[]]): AlertGroup {
  const [first] = group;
  const { reason, raisedAt, clearedAt } = first;
  const progress = clearedAt === null ? alerts.describeProgress(group) : "";
  return { reason, raisedAt, clearedAt, state: alertState(first), lines: alertedLines(group), progress };
}
