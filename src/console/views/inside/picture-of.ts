import { INSIDE, type Picture, type Place } from "../../../../components/machine/picture.ts";
import type { Party } from "../../../../sim/kernel/events.ts";
import type { Module } from "../../../../sim/vocabulary.ts";
import type { Frame } from "../../../world/story.ts";
import { insideParts, type Moment } from "./inside-parts.ts";
import { MODULES } from "./modules.ts";
import { connectionIn, dataSetRows, outsideParts, outsideWires } from "./outside-parts.ts";

const PARTIES: Record<Party, Place> = {
  service: "answering-service",
  group: "process-group",
  rival: "rival",
};

/** The place that shows a module at work. A command's wakeup is seen in the service that it wakes. */
function placeOf(module: Module, path: Picture["path"]): Place {
  if (module === "diagnostics" || (module === "ipc" && path === "command")) return "line-management";
  if (module === "system-control") return "operator";
  return module === "processor" ? "process-group" : module;
}

/** Some hops tell of what one module does to the next, and so end at that one. */
function trailOf({ scene, hop }: Pick<Moment, "scene" | "hop">): Place[] {
  const trail = scene.trail.map((module) => placeOf(module, scene.path));
  const party = hop?.about.process;
  if (hop?.step === "wake-operator") return [...trail.slice(0, -1), "operator"];
  if (hop?.step === "create-group") return [...trail, "process-group"];
  if (hop?.step === "hunt" && scene.line !== null) return [...trail, "data-set"];
  return hop?.step === "allocate" && party ? [...trail, PARTIES[party]] : trail;
}

export function placeAtWork(frame: Frame | undefined): Place | null {
  return (frame && trailOf({ scene: frame, hop: frame.hop }).at(-1)) ?? null;
}

/** The half of the computer that holds the marked module, or else the one that the story is in. */
function pathOf({ scene }: Moment, marked: Place | null): Picture["path"] {
  if (marked && INSIDE.call.includes(marked)) return "call";
  return marked && INSIDE.command.includes(marked) ? "command" : scene.path;
}

export function pictureOf(moment: Moment, marked: Place | null, onClick: (place: Place) => void): Picture {
  const { configuration, scene, hop } = moment;
  const { state } = scene;
  const all = { ...outsideParts(configuration, scene), ...insideParts(moment) };
  if (marked === "rival")
    all.rival ??= { ...MODULES.rival, ghost: true, lines: [{ text: "none", tone: "dim" }] };
  const parts = Object.entries(all).map(([place, part]) => [
    place,
    { ...part, onClick: () => onClick(place as Place) },
  ]);
  const refused = hop?.step === "refuse" ? hop.about.process : undefined;
  const owner = state?.owner && state.owner !== "service" ? PARTIES[state.owner] : null;
  return {
    path: pathOf(moment, marked),
    connection: connectionIn(configuration, scene),
    parts: Object.fromEntries(parts),
    dataSets: dataSetRows(configuration, scene),
    trail: trailOf(moment),
    marked,
    ...outsideWires(scene),
    isNoisy: state?.fault === "noisy",
    user: owner as Picture["user"],
    refused: refused ? PARTIES[refused] : null,
  };
}
