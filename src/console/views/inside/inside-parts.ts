import type { Part, Picture } from "../../../../components/machine/picture.ts";
import type { Span } from "../../../../components/rows.tsx";
import type { Glyphs } from "../../../../components/theme.ts";
import type { Configuration } from "../../../../sim/configuration.ts";
import type { Hop, Party } from "../../../../sim/kernel/events.ts";
import { lineName } from "../../../text/line-names.ts";
import { callerIn, typeIn } from "../../../world/narration.ts";
import type { Scene } from "../../../world/story.ts";
import { MODULES } from "./modules.ts";

/** A scene, the hop that led to it if any, and what it takes to draw them. */
export interface Moment {
  configuration: Configuration;
  scene: Scene;
  hop: Hop | null;
  glyphs: Glyphs;
}

/** The usual connections, in the few words that a box has room for. */
const WIRINGS: Record<string, string> = {
  switched: "dialled",
  "dedicated-data-set": "private wire",
  "dedicated-direct": "plain cable",
};

/** The line, drawn in the box of whoever has it. */
function token({ configuration, scene: { line, state }, glyphs }: Moment, party: Party | null): Span[] {
  if (line === null || !state || state.owner !== party) return [];
  return [
    { text: ` ${glyphs.token} ${lineName(configuration, line)} `, tone: "good", bold: true, inverse: true },
  ];
}

function service(moment: Moment): Part {
  const state: Span = moment.scene.isServiceAwake
    ? { text: "AWAKE", tone: "accent", bold: true }
    : { text: "asleep z Z", tone: "dim" };
  const [held] = token(moment, "service");
  // The smallest box has one row, for both.
  const word = moment.scene.isServiceAwake ? "AWAKE" : "asleep";
  return { ...MODULES["answering-service"], lines: held ? [held, { ...state, text: word }] : [state] };
}

function reserver(moment: Moment): Part {
  const { state } = moment.scene;
  const [free] = token(moment, null);
  const policy: Span[] = state?.isHoldOff ? [{ text: "the hold is off", tone: "warning" }] : [];
  if (!free) return { ...MODULES.reserver, lines: policy };
  const style = { tone: state?.isHeld ? "accent" : "warning", bold: true } as const;
  const [whole, short] = state?.isHeld
    ? [`held for ${callerIn(moment.scene) ?? "the caller"}`, "held"]
    : ["belongs to nobody", "nobody's"];
  return {
    ...MODULES.reserver,
    lines: [free, { ...style, text: whole }, ...policy],
    brief: [free, { ...style, text: short }],
  };
}

function processGroup(moment: Moment): Part {
  const { scene, hop } = moment;
  const note = MODULES["process-group"];
  if (hop?.module === "processor")
    return { title: "processor", role: "shared by all", lines: token(moment, "group") };
  const { hasGroup = false, owner } = scene.state ?? {};
  // A group that has ended keeps its line until the service clears it away.
  const isEnding = hop?.step === "group-ends" || (!hasGroup && owner === "group");
  if (!hasGroup && !isEnding) return { ...note, ghost: true, lines: [{ text: "none", tone: "dim" }] };
  const whose: Span = isEnding
    ? { text: "ending", tone: "warning" }
    : { text: `for ${callerIn(scene) ?? "the caller"}` };
  return { ...note, lines: [...token(moment, "group"), whose] };
}

function rival(moment: Moment): Part {
  const { step, about } = moment.hop ?? {};
  const [held] = token(moment, "rival");
  const isRefused = step === "refuse" && about?.process === "rival";
  const mood: Span = isRefused
    ? { text: "refused", tone: "bad", bold: true }
    : { text: "wants the line", tone: "warning" };
  return { ...MODULES.rival, lines: [held ?? mood] };
}

function lineManagement({ configuration, scene, hop }: Moment): Part {
  const { line, order, isServiceAwake } = scene;
  if (hop?.module === "diagnostics") return { title: "test routines", role: "beside the service", lines: [] };
  const { status } = order;
  const mood: Span = isServiceAwake ? { text: "AWAKE", tone: "accent" } : { text: "asleep z Z", tone: "dim" };
  const tone = status === "disabled" ? "bad" : "plain";
  const lines: Span[] = [status ? { text: `${lineName(configuration, line ?? 0)} ${status}`, tone } : mood];
  if (hop?.step !== "pending") return { ...MODULES["line-management"], lines };
  const pending: Span = { text: "pending until free", tone: "warning" };
  return { ...MODULES["line-management"], lines: [...lines, pending], brief: [pending] };
}

function interfaceModules({ configuration, scene }: Moment): Part {
  const own = typeIn(configuration, scene).connection;
  const isCalled =
    scene.order.status !== undefined &&
    scene.trail.lastIndexOf("interface-module") > scene.trail.lastIndexOf("line-management");
  const lines = [...new Set([...Object.keys(WIRINGS), own])].map((connection): Span => {
    const text = ` ${WIRINGS[connection] ?? connection} `;
    return isCalled && connection === own
      ? { text: `[${text.trim()}]`, tone: "accent", bold: true, inverse: true }
      : { text, tone: "dim" };
  });
  return { ...MODULES["interface-module"], lines, brief: lines.filter(({ inverse }) => inverse) };
}

function gim({ scene: { order }, hop }: Moment): Part {
  const isSetting = (word: string): boolean => hop?.step === "set-data-set" && word.startsWith("set-");
  const lines = (order.words ?? []).map(
    (word): Span =>
      isSetting(word) ? { text: word, tone: "accent", bold: true, inverse: true } : { text: word },
  );
  return { ...MODULES.gim, lines, brief: lines.slice(0, 2) };
}

const SEGMENT_HOLDS: Record<string, string> = { request: "a request", reply: "the reply", alert: "an alert" };

export function insideParts(moment: Moment): Picture["parts"] {
  const { scene, hop } = moment;
  const plain = (place: keyof typeof MODULES, text?: string): Part => ({
    ...MODULES[place],
    lines: text ? [{ text }] : [],
  });
  const isControl = hop?.module === "system-control";
  return {
    "interrupt-handler": plain("interrupt-handler"),
    ipc: plain("ipc"),
    "answering-service": service(moment),
    reserver: reserver(moment),
    "process-group": processGroup(moment),
    ...((scene.state?.isWanted || scene.state?.owner === "rival") && { rival: rival(moment) }),
    operator: isControl
      ? { title: "System Control", role: "starts the service", lines: [] }
      : plain("operator", scene.order.command),
    "shared-segment": plain("shared-segment", SEGMENT_HOLDS[hop?.step ?? ""]),
    "line-management": lineManagement(moment),
    "interface-module": interfaceModules(moment),
    gim: gim(moment),
  };
}
