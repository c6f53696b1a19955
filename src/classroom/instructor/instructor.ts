import type { SiteActivity } from "../../activities/site.ts";
import type { Activity, ConsoleHandle, Feature } from "../../console/state/feature.ts";
import type { View } from "../../console/state/view.ts";
import type { Dispose } from "../../platform/timers.ts";
import { plural } from "../../text/printable.ts";
import { UserError } from "../../text/user-error.ts";
import type { Work } from "../../world/work.ts";
import type { Host, HostEvent } from "../host/host.ts";
import type { SeatRecord } from "../host/records.ts";
import { Addresses, type Network } from "./addresses.ts";
import { admitAdvice } from "./admit-command.ts";
import { answersView } from "./answers-view.tsx";
import { classView } from "./class-view.tsx";
import { type ClassSetting, classCommands } from "./commands.ts";
import { joinView } from "./join-view.tsx";
import { labelOf } from "./overview.ts";
import { NUMBERS_SHOWN } from "./seat-commands.ts";
import { Watch } from "./watch.ts";
import { listSeats } from "./who.ts";

type Screen = Pick<ConsoleHandle, "say"> & Partial<ConsoleHandle>;

/**
 * A class on the instructor's console. The console moves between the instructor's own site and those of
 * trainees, while that site and its callers run on, so whoever makes this drives its clock and closes it.
 */
export class Instructor implements Feature {
  readonly views: readonly View[];
  readonly greets = true;
  /** The instructor's own site, with the class's views. */
  readonly home: Activity;
  readonly addresses: Addresses;
  private readonly host: Host;
  private readonly setting: ClassSetting;
  private readonly stopListening: Dispose;
  private screen: Screen | null = null;
  private watching: Watch | null = null;
  private hasGreeted = false;
  /** As the console last followed them. */
  private shown: { day: number; hasBegun: boolean; namesShown: boolean };
  private toldReturning = new Set<SeatRecord>();
  private toldTrouble: string | null = null;

  constructor(host: Host, own: SiteActivity, network: () => Network, scenarioFiles: readonly string[]) {
    this.host = host;
    this.shown = this.standing;
    this.addresses = new Addresses(network, host.register.code);
    this.views = [classView(host, () => this.url), joinView(host, this.addresses), answersView(host)];
    this.setting = { addresses: this.addresses, scenarioFiles, watch: (seat) => this.watch(seat) };
    own.engine.commands.add(classCommands(host, this.setting));
    this.home = {
      engine: own.engine,
      features: [...own.features.map(leftOpen), this],
      drivenElsewhere: true,
    };
    this.stopListening = host.addListener((event) => this.hear(event));
  }

  get url(): string {
    return this.addresses.url;
  }

  attach(screen: Screen): void {
    this.screen = screen;
    if (this.watching || !screen.show) return;
    this.shown = this.standing;
    screen.show(this.shown.hasBegun || this.hasGreeted ? "class" : "join");
    if (this.hasGreeted) return;
    this.hasGreeted = true;
    screen.say(`Join at ${this.url}`, [
      ...(screen.view === null ? this.addresses.describe() : []),
      `The work is kept in ${this.host.store.folder.path}. help class lists your commands.`,
      "The other views show a site of your own, for showing things and for callers.",
    ]);
  }

  detach(): void {
    this.screen = null;
  }

  tick(): void {
    const { host, watching, screen } = this;
    const { trouble, folder } = host.store;
    for (const news of this.addresses.takeNews()) screen?.say("The network:", [news], { warning: true });
    if (trouble !== this.toldTrouble) {
      this.toldTrouble = trouble;
      const advice = "Seats play on and keep their work. Make room there, and it is stored by itself.";
      if (trouble === null) screen?.say("The class is being stored again.", []);
      else
        screen?.say("The class is not being stored", [`${folder.path}: ${trouble}. ${advice}`], {
          warning: true,
        });
    }
    host.followCalendar();
    this.followClass();
    this.tellReturning();
    if (watching && !screen?.busy) {
      const { seat } = watching.record;
      if (seat.key === null || host.links.attemptOf(seat) !== watching.record) this.show(null);
    }
  }

  badge(): string {
    const { store, register, claims } = this.host;
    const hands = register.seats.filter(({ hand }) => hand.text !== null).length;
    if (store.trouble !== null) return "NOT STORING";
    if (claims.seats.length > 0) return `${claims.seats.length} TO ADMIT`;
    return hands > 0 ? `${plural(hands, "HAND").toUpperCase()} UP` : plural(register.present.length, "seat");
  }

  /** Not `close`, which a console calls whenever it moves to another site. */
  end(): void {
    this.stopListening();
  }

  private get standing(): Instructor["shown"] {
    const { day, hasBegun, settings } = this.host.register;
    return { day, hasBegun, namesShown: settings.namesShown };
  }

  private followClass(): void {
    const { shown, standing, screen, watching } = this;
    this.shown = standing;
    if (shown.namesShown && !standing.namesShown) {
      // Opening a view anew empties the replies, which have names in them.
      const home = screen?.view === "join" ? "join" : "class";
      screen?.show?.(watching ? "lines" : home, { line: null });
      if (screen?.view) screen.say("Names are off", [NUMBERS_SHOWN]);
    }
    if (watching) return;
    if (standing.hasBegun && !shown.hasBegun) screen?.show?.("class");
    else if (standing.day !== shown.day) screen?.show?.("join");
  }

  /** Those who ask together are told of together. */
  private tellReturning(): void {
    const { host, toldReturning } = this;
    const { seats } = host.claims;
    const untold = seats.filter((seat) => !toldReturning.has(seat));
    this.toldReturning = new Set(seats);
    if (untold.length > 0)
      this.screen?.say(`Asking to come back: ${listSeats(host, untold)}.`, [admitAdvice(host) ?? ""]);
  }

  private hear(event: HostEvent): void {
    if (event.kind === "changed") return;
    const who = event.seat ? labelOf(this.host, event.seat) : "Roster:";
    if (event.kind === "hand") this.screen?.say(`${who} asks:`, [event.seat.hand.text ?? ""]);
    else this.screen?.say(who, [event.text], { warning: true });
  }

  private *watch(seat: SeatRecord | null): Work<string[]> {
    const { host } = this;
    if (seat === null) {
      if (this.watching === null) throw new UserError("say whose site to watch, as in: class watch Ada");
      this.show(null);
      return ["You are back at your own site."];
    }
    const record = host.links.attemptOf(seat);
    const label = labelOf(host, seat);
    if (!record) throw new UserError(`${label} has no exercise; class start gives one`);
    if (!record.opened) throw new UserError(`${label} has not opened the exercise`);
    host.mirrors.wake(record);
    if ((yield* host.mirrors.catchUp([record])) === null) return ["Stopped."];
    const attempt = host.mirrors.find(record)?.attempt;
    if (!attempt)
      throw new UserError(`this machine is still catching up with ${label}; try again in a moment`);
    const watch = new Watch(host, record, attempt);
    watch.session.commands.add(classCommands(host, this.setting));
    host.lowerHand(seat);
    this.show(watch);
    return watch.describe();
  }

  private show(watch: Watch | null): void {
    this.watching = watch;
    this.host.links.watch(watch?.record.seat ?? null);
    this.screen?.switchTo?.(
      watch
        ? { engine: watch.session, features: [watch, this], author: "instructor", drivenElsewhere: true }
        : this.home,
    );
  }
}

/** The same feature, but one that outlasts the consoles that show it. */
function leftOpen(feature: Feature): Feature {
  return {
    attach: (console) => feature.attach?.(console),
    detach: () => feature.detach?.(),
    tick: (elapsed) => feature.tick?.(elapsed),
    badge: () => feature.badge?.() ?? null,
  };
}
