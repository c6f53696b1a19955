import { SiteReader } from "../../src/console/state/site-reader.ts";
import { Session } from "../../src/session/session.ts";
import { parseSite } from "../on-node.ts";
import { Checker, destiny } from "./invariants.ts";
import { checkRequest, checkTests } from "./requests.ts";
import { Violation } from "./violation.ts";

/** Runs one case on the real session, and throws at the first broken invariant. `tally` counts what it met. */
export function runCase({ site, seed, tracing, steps }, tally) {
  const session = new Session({ configuration: parseSite(site, "site.yaml"), seed });
  const screen = new SiteReader(session);
  const history = session.addFold(() => {
    const events = [];
    return { events, apply: (event) => events.push(event) };
  });
  let checker = null;
  let watched = [];
  const count = (what) => tally.set(what, (tally.get(what) ?? 0) + 1);

  /** A rewind or a first `trace` builds another world, which needs a checker of its own. */
  const watch = () => {
    const { world } = session;
    const watcher = new Checker(world, screen, tracing);
    const settle = world.site.clock.settle.bind(world.site.clock);
    world.site.clock.settle = () => {
      settle();
      watcher.whenWhole();
      count("states");
    };
    const emit = world.emit.bind(world);
    world.emit = (event) => {
      emit(event);
      watcher.afterEvent(event);
      count("events");
      count(
        `${event.kind} ${event.outcome ?? event.ending ?? event.fault ?? event.pending ?? event.live ?? ""}`.trim(),
      );
    };
    checker = watcher;
    watched = history.current.events;
  };
  const destinies = () => new Map(checker.lines.map((line) => [line.name, destiny(line)]));

  const rebuilt = () => {
    const past = watched.filter(({ time }) => time <= session.now);
    if (JSON.stringify(history.current.events) !== JSON.stringify(past))
      throw new Violation("time", "simulating again changed the past");
    count("rebuilds");
    watch();
  };
  // Before the rewind hangs up its live callers, which is new history and is checked as such.
  session.addListener(({ kind }) => kind === "rewind" && rebuilt());

  session.boot();
  watch();
  checker.whenWhole();
  if (session.alerts.open.size !== screen.read().counts.disabled)
    throw new Violation("alerts", "not so at boot");
  for (const { command, wants, live } of steps) {
    const { world } = session;
    const { events } = history.current;
    const [before, eventsBefore] = [destinies(), events.length];
    checker.configuring = /^(slc|shutdown)/.test(command);
    const reply = live ? session.act(live) : session.execute(command);
    checker.configuring = false;
    if (reply?.ok === false && events.length > eventsBefore)
      throw new Violation("requests", `${command} was refused, but acted`);
    if (reply?.ok && wants) {
      const mayFail = (name) =>
        /^(channel-error|no-response)$/.test(world.site.gioc.line(world.directory.line(name)).fault);
      const isLost = (name) => checker.lines[world.directory.line(name)].lost !== null;
      checkRequest(wants, before, destinies(), mayFail, isLost);
      count("requests");
    }
    if (reply?.data?.tests) checkTests(reply.data.tests, world, events.length > eventsBefore);
    if (session.world !== checker.world) rebuilt();
    if (reply?.ok && command.startsWith("sim rewind") && session.world.site.liveCallers.calls.size > 0)
      throw new Violation("leaks", "a live call outlives a rewind");
    checker.whenWhole();
    checker.tryToSteal();
  }
}
