import type { SiteActivity } from "../../activities/site.ts";
import type { Activity, ConsoleHandle, Feature } from "../../console/state/feature.ts";
import type { View } from "../../console/state/view.ts";
import type { Dispose } from "../../platform/timers.ts";
import { plural } from "../../text/printable.ts";
import { UserError } from "../../text/user-error.ts";
import type { Work } from "../../world/work.ts";
import type { Host, HostEvent } from "../host/host.ts";
import type { SeatRecord } from "../host/register.ts";
import { Addresses, type Network } from "./addresses.ts";
import { answersView } from "./answers-view.tsx";
import { classView } from "./class-view.tsx";
import { type ClassSetting, classCommands } from "./commands.ts";
import { joinView } from "./join-view.tsx";
import { labelOf } from "./overview.ts";
import { Watch } from "./watch.ts";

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
  private hadLesson = false;
  private toldTrouble: string | null = null;

  constructor(host: Host, own: SiteActivity, network: () => Network, scenarioFiles: readonly string[]) {
    this.host = host;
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
    this.hadLesson = this.host.register.scenarios.length > 0;
    screen.show(this.hadLesson || this.hasGreeted ? "class" : "join");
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
    if (!this.hadLesson && !watching && host.register.scenarios.length > 0) {
      this.hadLesson = true;
      screen?.show?.("class");
    }
    if (watching && !screen?.busy) {
      const { key, attempts } = watching.record.seat;
      if (key === null || attempts.at(-1) !== watching.record) this.show(null);
    }
  }

  badge(): string {
    const { store, register } = this.host;
    const hands = register.seats.filter(({ hand }) => hand.text !== null).length;
    if (store.trouble !== null) return "NOT STORING";
    return hands > 0 ? `${plural(hands, "HAND").toUpperCase()} UP` : plural(register.taken.length, "seat");
  }

  /** Not `close`, which a console calls whenever it moves to another site. */
  end(): void {
    this.stopListening();
  }

  private hear(event: HostEvent): void {
    if (event.kind === "changed") return;
    const who = labelOf(this.host, event.seat);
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
    const record = seat.attempts.at(-1);
    const attempt = record && (yield* host.mirrors.upToDate(record)).attempt;
    if (!record || !attempt)
      throw new UserError(`${labelOf(host, seat)} has no exercise; class start gives one`);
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
