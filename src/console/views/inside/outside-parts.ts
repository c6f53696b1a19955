import type { DataSetRow, Part, Picture, Wire } from "../../../../components/machine/picture.ts";
import type { Span } from "../../../../components/rows.tsx";
import type { Configuration } from "../../../../sim/configuration.ts";
import type { FaultKind } from "../../../../sim/vocabulary.ts";
import { lineName } from "../../../text/line-names.ts";
import { callerIn, typeIn } from "../../../world/narration.ts";
import type { CallStage, Scene } from "../../../world/story.ts";
import { MODULES } from "./modules.ts";

const STAGES: Record<CallStage, Span> = {
  dialling: { text: "dialling" },
  ringing: { text: "waiting for an answer" },
  busy: { text: "BUSY: beep, beep, beep", tone: "bad", bold: true },
  unanswered: { text: "no answer", tone: "bad", bold: true },
  connected: { text: "connected", tone: "good" },
  "logged-in": { text: "logged in", tone: "good" },
  gone: { text: "the call is over", tone: "dim" },
};

const fault = (text: string): Span => ({ text, tone: "bad", bold: true, inverse: true });
const CHANNEL_FAULTS: Partial<Record<FaultKind, Span>> = {
  "channel-error": fault("FAIL"),
  "no-response": fault("DEAF"),
};

export function connectionIn(configuration: Configuration, scene: Scene): Picture["connection"] {
  if (typeIn(configuration, scene).number !== null) return "switched";
  return scene.state?.dataSet ? "dedicated-data-set" : "direct";
}

function terminal(configuration: Configuration, scene: Scene): Part {
  const { caller, paper } = scene;
  const model = typeIn(configuration, scene).terminal;
  const lines: Span[] = caller ? [STAGES[caller.stage]] : [{ text: "nobody there", tone: "dim" }];
  // The newest row of the paper comes first, so that a small box keeps it.
  lines.push(...paper.slice(-1).map((text): Span => ({ text, tone: "paper" })));
  const name = callerIn(scene) ?? (caller && "A caller");
  return { ...MODULES.terminal, title: name ? `${name}'s ${model}` : model, lines };
}

function exchange(configuration: Configuration, scene: Scene): Part {
  const { hunt, caller } = scene;
  const lines: Span[] = [{ text: typeIn(configuration, scene).number ?? "" }];
  if (hunt && caller?.stage === "busy") lines.push(fault("all busy"));
  else if (hunt && hunt.at >= 0 && hunt.at < hunt.passed) lines.push({ text: "hunting", tone: "accent" });
  return { ...MODULES.pbx, lines };
}

/** In seven columns at most, which is what a row of the rack has. */
function dataSetState({ state, caller, path }: Scene): Span {
  if (state?.fault === "ring-no-answer") return fault("BROKEN");
  if (state?.isConnected || (caller?.stage === "connected" && path === "call"))
    return { text: "in use", tone: "good" };
  if (caller?.stage === "ringing" || caller?.stage === "unanswered")
    return { text: "ringing", tone: "accent" };
  if (state?.dataSet === "auto-answer") return { text: "free", tone: "accent" };
  return { text: state?.dataSet === "busy" ? "closed" : "not set", tone: "dim" };
}

export function dataSetRows(configuration: Configuration, scene: Scene): DataSetRow[] {
  const { hunt, line } = scene;
  const ours = (id: number): DataSetRow => ({
    name: lineName(configuration, id),
    state: dataSetState(scene),
    hunt: "rung",
    isOurs: true,
  });
  if (!hunt) return line === null ? [] : [ours(line)];
  return hunt.lines.map(({ line: id, state }, i): DataSetRow => {
    if (id === line) return ours(id);
    const isTried = i < hunt.passed && i <= hunt.at;
    const tone = { "in use": "good", closed: "dim", free: "accent" } as const;
    const tried = i === hunt.at ? "trying" : "passed";
    return {
      name: lineName(configuration, id),
      state: { text: state, tone: tone[state] },
      hunt: isTried ? tried : "untried",
      isOurs: false,
    };
  });
}

function dataSet(configuration: Configuration, scene: Scene): Part {
  const { line } = scene;
  const note = MODULES["data-set"];
  if (connectionIn(configuration, scene) === "switched") return { ...note, title: "data sets", lines: [] };
  return { ...note, lines: [{ text: lineName(configuration, line ?? 0), bold: true }, dataSetState(scene)] };
}

function gioc({ state, line }: Scene): Part {
  const channel: Span[] = line === null ? [] : [{ text: `ch ${line}` }];
  // With no data set to be at fault, it is the channel that does not notice the terminal.
  const isSilent = state?.fault === "ring-no-answer" && !state.dataSet;
  const broken = isSilent ? fault("DEAF") : state?.fault && CHANNEL_FAULTS[state.fault];
  return { ...MODULES.gioc, lines: broken ? [...channel, broken] : channel };
}

export function outsideParts(configuration: Configuration, scene: Scene): Picture["parts"] {
  const connection = connectionIn(configuration, scene);
  return {
    terminal: terminal(configuration, scene),
    ...(connection === "switched" && { pbx: exchange(configuration, scene) }),
    ...(connection !== "direct" && { "data-set": dataSet(configuration, scene) }),
    gioc: gioc(scene),
  };
}

export function outsideWires({ caller, state }: Scene): { outerWire: Wire; innerWire: Wire } {
  const stage = caller?.stage ?? "gone";
  const innerWire = state?.isConnected && stage !== "gone" ? "live" : "idle";
  if (stage === "busy") return { outerWire: "blocked", innerWire: "idle" };
  return { outerWire: stage === "gone" ? "idle" : "live", innerWire };
}
