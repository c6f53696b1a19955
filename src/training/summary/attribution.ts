import { PATIENCE } from "../../../sim/community/simulated-call.ts";
import type { LineId, Millis } from "../../../sim/vocabulary.ts";
import type { Progress } from "../../world/alerts.ts";
import type { Fold, WorldEvent } from "../../world/events.ts";
import type { World } from "../../world/world.ts";
import { TALLIES } from "../objective.ts";
import type { Disclosure } from "./disclosure.ts";
import { Ledger } from "./ledger.ts";
import type { BusyAtPar } from "./par.ts";
import type { Cause, Comparison } from "./summary.ts";

const WHILE_DISABLED: Record<Progress, Cause> = {
  broken: "repair-not-sent",
  "under-repair": "under-repair",
  repaired: "not-returned",
  sound: "not-returned",
  lost: "lost",
};

/** The lines of one type. Each busy signal is shared among those that are out of service. */
interface Pool {
  outOfService: number;
  /** What a line would owe had it been out of service since boot. With this, a call costs one addition. */
  share: number;
}

/** A line's present or latest time out of service, for one cause. */
interface Spell {
  pool: Pool;
  cause: Cause;
  isOver: boolean;
  since: Millis;
  shareAtStart: number;
  /** The callers who reached the line all the same, and were not answered. */
  unanswered: number;
}

/**
 * Charges each caller who was turned away to what stood in the way as they called, and takes off in the same way each
 * whom par turned away. What is left on a line is what it cost beyond par.
 */
export class Attribution implements Fold {
  private readonly world: World;
  private readonly begin: Millis;
  private readonly par: BusyAtPar;
  private readonly disclosure: Disclosure;
  private readonly ledger = new Ledger();
  private readonly pools = new Map<string, Pool>();
  private readonly spells: Spell[];
  /** What lines with hidden faults have cost, which cannot be put beside their names yet. */
  private readonly untold = new Map<LineId, { "left-open": number; "cut-off": number }>();

  /** It hears the events of `world`, which is not yet booted. */
  constructor(world: World, begin: Millis, par: BusyAtPar, disclosure: Disclosure) {
    this.world = world;
    this.begin = begin;
    this.par = par;
    this.disclosure = disclosure;
    this.spells = world.plan.configuration.lines.map(({ type }) => {
      const pool = this.poolOf(type);
      pool.outOfService++;
      return { pool, cause: "late-opening", isOver: false, since: 0, shareAtStart: 0, unanswered: 0 };
    });
  }

  apply(event: WorldEvent): void {
    this.creditPar(event.time);
    if (event.kind === "line" || event.kind === "alert" || event.kind === "repair") this.review(event.line);
    else if (event.kind === "fault" && event.fault === null) this.tell(event.line);
    else if (event.time < this.begin) return;
    else if (event.kind === "cut-off") this.chargeFault(event.line, "cut-off");
    else if (event.kind === "call" && TALLIES["callers-turned-away"](event)) this.chargeCall(event);
  }

  /** Call it once, after the last event. */
  finish(): Comparison["costs"] {
    this.creditPar(this.world.now);
    for (const [line, spell] of this.spells.entries()) {
      // A line that has never been opened was not merely late.
      if (spell.cause === "late-opening") spell.cause = "closed";
      this.endSpell(line);
    }
    for (const [line, untold] of this.untold) {
      if (this.disclosure.faultOn(line) === "hidden") this.ledger.charge("unanswered", untold["left-open"]);
      else this.tell(line);
    }
    return this.ledger.costs(this.world.plan.configuration);
  }

  /** Without this, a line that is out of service would be blamed for busy signals that come with any luck. */
  private creditPar(until: Millis): void {
    for (let signal = this.par.takeBy(until); signal; signal = this.par.takeBy(until)) {
      if (signal.time < this.begin) continue;
      this.ledger.charge("par", 1);
      this.chargeType(signal.type, signal.time, -1);
    }
  }

  private chargeCall({ type, line, outcome, time }: Extract<WorldEvent, { kind: "call" }>): void {
    // A line is not to blame for a caller whom par turned away too.
    if (line === null || this.isClosing(time) || this.par.has(type, time - PATIENCE))
      this.chargeType(type, time, 1);
    else this.chargeUnanswered(line, outcome === "ignored");
  }

  private chargeType(type: string, time: Millis, callers: number): void {
    const pool = this.poolOf(type);
    if (this.isClosing(time)) this.ledger.charge("shutdown", callers);
    else if (pool.outOfService > 0) pool.share += callers / pool.outOfService;
    else this.ledger.charge("knock-on", callers);
  }

  private isClosing(time: Millis): boolean {
    return time >= (this.world.lifetime.upUntil ?? Number.POSITIVE_INFINITY);
  }

  private chargeUnanswered(line: LineId, wasIgnored: boolean): void {
    const spell = this.spells[line] as Spell;
    if (!spell.isOver) spell.unanswered++;
    // A caller waits before giving up, so a closed line that ignored one may have been opened since.
    else if (wasIgnored) this.ledger.charge(spell.cause, 1, line);
    else if (this.disclosure.faultOn(line)) this.chargeFault(line, "left-open");
    else this.ledger.charge("unanswered", 1);
  }

  private chargeFault(line: LineId, cause: "left-open" | "cut-off"): void {
    if (this.disclosure.faultOn(line) !== "hidden") {
      this.ledger.charge(cause, 1, line);
      return;
    }
    const untold = this.untold.get(line) ?? { "left-open": 0, "cut-off": 0 };
    untold[cause]++;
    this.untold.set(line, untold);
  }

  private tell(line: LineId): void {
    const untold = this.untold.get(line);
    if (!untold) return;
    this.ledger.charge("left-open", untold["left-open"], line);
    this.ledger.charge("cut-off", untold["cut-off"], line);
    this.untold.delete(line);
  }

  private review(line: LineId): void {
    const spell = this.spells[line] as Spell;
    const cause = this.whyOutOfService(line, spell.isOver ? null : spell.cause);
    if (!spell.isOver && cause === spell.cause) return;
    this.endSpell(line);
    if (cause === null) return;
    const { pool } = spell;
    pool.outOfService++;
    this.spells[line] = {
      pool,
      cause,
      isOver: false,
      since: this.world.now,
      shareAtStart: pool.share,
      unanswered: 0,
    };
  }

  /** Null for a line that is on-hook or in use. `before` is the cause until now. */
  private whyOutOfService(line: LineId, before: Cause | null): Cause | null {
    const { status } = this.world.statistics.switches(line);
    if (status === "active" || status === "on-hook") return null;
    const progress = this.world.alerts.progress(line);
    if (status === "disabled" || progress === "under-repair") return WHILE_DISABLED[progress];
    if (before === "under-repair" || before === "not-returned") return "not-returned";
    return before === "late-opening" ? before : "closed";
  }

  private endSpell(line: LineId): void {
    const spell = this.spells[line] as Spell;
    if (spell.isOver) return;
    spell.isOver = true;
    spell.pool.outOfService--;
    const { now, lifetime } = this.world;
    const length = Math.max(0, (lifetime.upUntil ?? now) - Math.max(spell.since, this.begin));
    this.ledger.charge(spell.cause, spell.pool.share - spell.shareAtStart + spell.unanswered, line, length);
  }

  private poolOf(type: string): Pool {
    const pool = this.pools.get(type) ?? { outOfService: 0, share: 0 };
    this.pools.set(type, pool);
    return pool;
  }
}
