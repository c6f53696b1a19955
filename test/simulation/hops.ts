import { describeProcess, OPERATOR_LINE } from "../../sim/supervisor/reserver.ts";
import { Violation } from "./violation.ts";

const LINE_NAME = /\b[a-d]\.\d\b/g;

/** Why a hop is untrue at the moment when it is told, if it is. `before` is the hop before it. */
function untruth(site, module, id, text, before) {
  const line = id === null || id === OPERATOR_LINE ? null : site.gioc.line(id);
  if (text.match(LINE_NAME)?.some((name) => name !== line?.name)) return "names another line";
  if (/undefined|null|NaN/.test(text)) return "has a gap";
  if (line === null) return null;
  const { dataSet, arrival, fault } = line;
  if (!dataSet && (module === "data-set" || /carrier|data set/.test(text)))
    return "gives a direct line a data set";
  if (arrival !== "dial-up" && (module === "pbx" || /dial|rings|hangs up/.test(text)))
    return "has a dedicated line dialled";
  if (module === "gioc" && fault === "no-response") {
    if (text.includes(" runs ")) return "has a silent channel obey";
    if (text.includes("interrupt") && !before.includes("ignores commands"))
      return "does not say why a silent channel interrupts";
  }
  const [, verb, process] = /(allocates|refuses) \S+ to ([^:.]+)/.exec(text) ?? [];
  if (verb && (verb === "allocates") !== (process === describeProcess(site.supervisor.reserver.owner(id))))
    return "gives the wrong owner";
  const [, state] = /data set of \S+ stays in ([\w-]+)/.exec(text) ?? [];
  const [, next] = /data set of \S+ goes to ([\w-]+)/.exec(text) ?? [];
  if ((state && state !== dataSet.state) || (next && next === dataSet.state))
    return "misreports the data set";
  const [, status] = / is ([\w-]+), so the service/.exec(text) ?? [];
  if (status && status !== site.service.dataBase.entry(id).status) return "gives the wrong status";
  return null;
}

/** Why the picture of a hop would tell another story than its step does, if it would. */
function mispicture(site, id, step, { process, hunt } = {}) {
  const skipped = hunt?.lines.slice(0, hunt.passed) ?? [];
  if (skipped.some(({ state }) => state === "free")) return "has the hunt pass a free data set";
  for (const { line, state } of hunt?.lines ?? []) {
    const isSetToBusy = site.gioc.line(line).dataSet.state === "busy";
    if (state !== "in use" && isSetToBusy !== (state === "closed"))
      return "draws a data set in the wrong state";
  }
  if (id === null || id === OPERATOR_LINE) return null;
  const { owner, isHeld } = site.snapshot(id);
  if (step === "allocate" && (owner !== process || isHeld)) return "draws the wrong owner";
  if (step === "refuse" && process !== "group" && owner === process)
    return "draws the refused process as the owner";
  if ((step === "hold" || step === "free") && (owner !== null || isHeld !== (step === "hold")))
    return "draws the hold wrongly";
  return step === "rival-takes" && owner !== "rival" ? "draws the wrong owner" : null;
}

/** Holds every hop against the state of the site, whether or not anyone else traces it. */
export function checkHops(site) {
  let before = "";
  const intercept = () => {
    const others = site.kernel.trace;
    site.kernel.trace = (module, line, text, ...rest) => {
      const why = untruth(site, module, line, text, before) ?? mispicture(site, line, ...rest);
      if (why) throw new Violation("trace", `"${text}" ${why}`);
      before = text;
      others?.(module, line, text, ...rest);
    };
  };
  const traceTo = site.traceTo.bind(site);
  site.traceTo = (listener) => {
    traceTo(listener);
    intercept();
  };
  intercept();
}
