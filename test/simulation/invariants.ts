import { HOLD } from "../../sim/answering-service/procedure.ts";
import { respell } from "../../sim/kernel/respell.ts";
import { ANSWERING_SERVICE, NOBODY, OPERATOR_LINE, RIVAL } from "../../sim/supervisor/reserver.ts";
import { RIVAL_KEEPS } from "../../sim/supervisor/rival.ts";
import { checkHops } from "./hops.ts";
import { ResponseChecker } from "./response.ts";
import { Violation } from "./violation.ts";

/** What a line is, or will be when the service has it again. */
export const destiny = ({ status, pending, lost }) =>
  lost ?? pending ?? (status === "active" ? "on-hook" : status);

const REPORTED = ["channel-error", "no-response"];
const STRANGER = -7;

/** The invariants of one world. It keeps its own account of each line, from the events alone. */
export class Checker {
  /** True while a command that may change the operator's wishes runs. */
  configuring = false;

  constructor(world, screen, tracing) {
    const { site } = world;
    Object.assign(this, { world, site, screen, time: world.now }, site.supervisor);
    this.lines = site.service.dataBase.entries.map(({ line, name, status, pending, lost, errorReported }) => {
      const user = this.processControl.groupOn(line)?.user ?? null;
      const possession = {
        lost,
        since: world.now,
        held: this.reserver.holder(line) !== NOBODY,
        exposed: false,
      };
      return { name, status, pending, user, alertsOwed: 0, left: false, erred: errorReported, ...possession };
    });
    this.response = new ResponseChecker(site);
    if (tracing) checkHops(site);
  }

  afterEvent(event) {
    if (event.time < this.time) throw new Violation("time", `a ${event.kind} event is dated in the past`);
    this.time = event.time;
    const line = this.lines[event.line];
    this.response.afterEvent(event);
    if (event.kind === "line") {
      this.transition(line, event);
    } else if (event.kind === "call") {
      this.checkCall(line, event);
    } else if (event.kind === "fault") {
      line.erred ||= event.fault === "channel-error" && line.status === "active";
    } else if (event.kind === "alert") {
      if (line.alertsOwed-- === 0) throw new Violation("alerts", `${line.name} has an alert too many`);
    } else if (event.kind === "login") {
      if (line.status !== "active") throw new Violation("closed", `a login on ${line.name}, ${line.status}`);
      if (line.user !== null) throw new Violation("owner", `a second login on ${line.name}`);
      line.user = event.user;
    } else if (event.kind === "logout") {
      if (line.status !== "active" || line.left || line.user !== event.user)
        throw new Violation("users", `${event.user} leaves ${line.name} without being on it`);
      [line.user, line.left] = [null, true];
    }
  }

  transition(line, next) {
    const change = `${line.name} goes from ${line.status} (pending ${line.pending}) to ${next.status} (pending ${next.pending})`;
    const [was, is] = [line.status === "active", next.status === "active"];
    if (is && !was && line.status !== "on-hook") throw new Violation("closed", change);
    if (was && !is && !line.left) throw new Violation("users", change);
    if (!is && next.pending !== null) throw new Violation("pending", change);
    const lost = was && !is && this.rival.holds(next.line) ? destiny(line) : null;
    if (lost && next.status !== "disabled") throw new Violation("possession", `${change}, though it is lost`);
    const failed =
      next.status === "disabled" && (line.erred || REPORTED.includes(this.site.gioc.line(next.line).fault));
    const deserted = !this.site.operator.loggedIn && this.site.service.dataBase.inUseCount === 0;
    const closedForGood = deserted && line.status === "on-hook" && next.status === "off-hook";
    if ((lost ?? destiny(next)) !== destiny(line) && !this.configuring && !failed && !closedForGood)
      throw new Violation(was ? "pending" : "requests", `${change} unasked`);
    if (next.status === "disabled") line.alertsOwed++;
    if (is !== was) line.since = next.time;
    if (is && !was) {
      line.held = this.reserver.holding;
      line.exposed = !line.held && this.rival.wanted.has(next.line);
    }
    if (!is && !lost) line.erred = false;
    Object.assign(line, { status: next.status, pending: next.pending, lost, left: false });
  }

  checkCall(line, { line: id, outcome }) {
    if (outcome === "taken" && !line.exposed) throw new Violation("possession", `${line.name} is taken`);
    if (outcome !== "connected" && outcome !== "wrong-terminal") return;
    if (line.exposed) throw new Violation("possession", `the rival lets ${line.name} go by`);
    const { terminal, type } = this.site.gioc.line(id);
    const meantFor = this.site.configuration.lineTypes.find(({ name }) => name === type).terminal;
    if ((terminal.model.toLowerCase() === meantFor.toLowerCase()) !== (outcome === "connected"))
      throw new Violation("terminal", `${terminal.model} on a line for ${meantFor} is ${outcome}`);
  }

  /** Software takes no simulated time, so the state is whole after each timer and each command. */
  whenWhole() {
    const { site, ipc, processControl, reserver } = this;
    const { entries, activeCount } = site.service.dataBase;
    const down = this.systemControl.phase === "down";
    let [active, lost, unclaimed, users] = [0, 0, 0, 0];
    for (const entry of entries) {
      this.checkOwner(entry);
      this.checkPossession(entry);
      this.checkHardware(entry, down);
      this.checkRecords(entry);
      if (entry.lost) lost++;
      if (this.isUnclaimed(entry.line)) unclaimed++;
      if (this.lines[entry.line].user !== null) users++;
      if (entry.status === "active") active++;
      if (this.systemControl.phase !== "up" && destiny(entry) === "on-hook")
        throw new Violation("closed", `${entry.name} is open during shutdown`);
    }
    const operator = Number(site.operator.loggedIn);
    // One a line, three for commands, two for faults and one for lost lines; two a group, or one if it has
    // not claimed its line; and the operator's.
    const channels = (down ? 0 : entries.length + 6) + 2 * active - unclaimed + operator + 1;
    const counts = [activeCount, processControl.groupCount, ipc.channelCount];
    if (counts[0] !== active || counts[1] !== active + operator || counts[2] !== channels)
      throw new Violation("leaks", `active lines, groups and channels are ${counts} with ${active} in use`);
    if (down !== (active + lost + operator === 0))
      throw new Violation("leaks", "the service outlives its users, or not");
    if (reserver.owner(OPERATOR_LINE) !== (processControl.groupOn(OPERATOR_LINE)?.id ?? NOBODY))
      throw new Violation("owner", "the operator's line has the wrong owner");
    for (const call of site.liveCallers.calls.values())
      if (call.line?.terminal !== call) throw new Violation("leaks", "a live call outlives its line");
    if (operator && !(site.configuration.operators ?? ["Operator"]).includes(site.operator.name))
      throw new Violation("operator", `${site.operator.name} is logged in`);
    const reported = this.systemControl.lineConfiguration;
    if (!site.service.waiter.waiting || reported?.offHook + reported?.disabled !== entries.length)
      throw new Violation("waiting", `System Control has ${JSON.stringify(reported)}`);
    this.response.whenWhole(users);
    this.checkScreen(entries);
  }

  /** Active, with a group that has not taken the line. */
  isUnclaimed(line) {
    const group = this.processControl.groupOn(line);
    return group !== null && this.reserver.owner(line) !== group.id;
  }

  checkPossession({ line, name, status, lost }) {
    const told = this.lines[line];
    const wrong = (what) => new Violation("possession", `${name} ${what}`);
    if (this.configuring && told.lost && lost) told.lost = lost;
    if (lost !== told.lost) throw wrong(`is to be ${lost} when it comes back, not ${told.lost}`);
    const taken = this.reserver.owner(line) === RIVAL;
    if (taken && told.held) throw wrong("is taken in spite of the hold");
    if (taken && this.site.gioc.line(line).free) throw wrong("is the rival's, but free for callers");
    if (status !== "active" && taken !== (lost !== null))
      throw wrong("is lost unknown to the service, or the reverse");
    const waited = this.site.clock.now - told.since;
    if (lost && waited > RIVAL_KEEPS) throw wrong("is never given back");
    if (this.isUnclaimed(line) && waited > HOLD) throw wrong("is never reclaimed");
  }

  checkOwner({ line, name, status, lost }) {
    const { reserver } = this;
    const group = this.processControl.groupOn(line);
    if ((status === "active") !== (group !== null) || group?.ended)
      throw new Violation("leaks", `${name} is ${status} with process group ${group?.id}`);
    if (group?.stalled) return;
    if (reserver.holder(line) !== NOBODY) throw new Violation("leaks", `${name} is still held`);
    if (reserver.owner(line) !== (group?.id ?? (lost ? RIVAL : ANSWERING_SERVICE)))
      throw new Violation("owner", `${name} is ${status} and belongs to process ${reserver.owner(line)}`);
  }

  /** Apart from the rest, because a refusal shows in the trace. */
  tryToSteal() {
    for (const [line, { name, held }] of this.lines.entries()) {
      // With no hold, a line that its group has not claimed is anyone's.
      if (!held && this.isUnclaimed(line)) continue;
      if (this.reserver.allocate(line, STRANGER)) throw new Violation("owner", `a stranger is given ${name}`);
    }
  }

  checkHardware({ line, name, status, lost }, down) {
    if (lost || this.isUnclaimed(line)) return;
    const { dataSet, connected, fault, arrival, awaited } = this.site.gioc.line(line);
    const active = status === "active";
    const wrong = (what) => new Violation("hardware", `${name} is ${status}, but ${what}`);
    if (active && !connected) throw wrong("has no caller");
    // With the service gone, nobody hears what the hardware reports.
    if (down || fault === "no-response") return;
    if (fault === "channel-error" && status !== "disabled") throw wrong("has a channel error");
    if (dataSet && dataSet.state !== (active || status === "on-hook" ? "auto-answer" : "busy"))
      throw wrong(`its data set is in ${dataSet.state}`);
    if (awaited !== arrival && dataSet?.state !== "busy") throw wrong(`its channel awaits a ${awaited}`);
    if (connected && !active && (dataSet || status === "on-hook")) throw wrong("a caller waits on it");
  }

  checkRecords({ line, name, status, pending }) {
    const told = this.lines[line];
    if (told.status !== status || told.pending !== pending)
      throw new Violation("screen", `${name} changed with no event`);
    if (told.alertsOwed > 0) throw new Violation("alerts", `${name} was disabled with no alert`);
    if ((status === "disabled") !== (this.world.alerts.on(line) !== undefined))
      throw new Violation("alerts", `${name} is ${status}, and the list of alerts says otherwise`);
  }

  checkScreen(entries) {
    const { lines, counts } = this.screen.read();
    const uncounted = { ...counts };
    for (const { line, name, status, pending } of entries) {
      const shown = lines[line];
      const user = this.processControl.groupOn(line)?.user ?? null;
      if (shown.status !== status || shown.pending !== pending || shown.user !== (user && respell(user)))
        throw new Violation(
          "screen",
          `${name} is ${status} (pending ${pending}, ${user}), shown as ${JSON.stringify(shown)}`,
        );
      uncounted[status]--;
    }
    if (Object.values(uncounted).some((count) => count !== 0))
      throw new Violation("screen", `the header counts ${JSON.stringify(counts)}`);
  }
}
