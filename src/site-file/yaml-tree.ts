import { EVENT_ID, type Event, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from "js-yaml";
import { quoted } from "../text/printable.ts";
import type { Problems } from "./problems.ts";
import { cutByComma, cutByHash, explainSyntax } from "./yaml-slips.ts";

/** YAML with every scalar left as the text that was written, so that `007`, `no` and `1e3` survive. */
export type Data = string | Data[] | { [key: string]: Data };

export interface YamlTree {
  data: Data;
  line: number;
  /** The line of each item of a list, and of each key of a mapping, or just one if they share it. */
  lines: Map<Data, number | number[] | Map<string, number>>;
}

const MAX_DEPTH = 40;
/** The parser keeps an object for each value. 100,000 lines written one by one need up to 600,000 marks. */
const MAX_MARKS = 750_000;
/** What aliases may add, in characters, with each value counted as at least `VALUE_WEIGHT`. */
const MAX_ALIASED = 8_000_000;
const VALUE_WEIGHT = 8;

interface Built {
  data: Data;
  line: number;
  /** Size and depth with all aliases written out. */
  weight: number;
  depth: number;
}

/** Throws at a fault that stops the reading; a lesser one, such as a key given twice, only goes to `problems`. */
export function parseTree(text: string, file: string, problems: Problems): YamlTree {
  const refuse = (line: number | null, message: string): never => problems.stop({ file, line, message });
  if (hasTooManyValues(text)) refuse(null, "the file has too many values; the limit is 100,000 lines");
  let events: Event[];
  try {
    events = parseEvents(text, { maxDepth: MAX_DEPTH });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    if (error.reason.includes("maxDepth")) refuse(error.mark ? error.mark.line + 1 : null, TOO_DEEP);
    return refuse(...explainSyntax(error, text));
  }

  const lines: YamlTree["lines"] = new Map();
  const anchors = new Map<string, Built>();
  const lineAt = lineCounter(text);
  let next = 0;
  let aliased = 0;

  const closes = (): boolean => events[next]?.type === EVENT_ID.POP && ++next > 0;

  function build(): Built {
    const event = events[next++];
    if (event === undefined || !("anchorStart" in event)) throw new Error("YAML events out of order");
    const anchor = event.anchorStart < 0 ? null : text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return follow(anchor ?? "", lineAt(event.anchorStart));
    let built: Built;
    if (event.type === EVENT_ID.SCALAR) {
      const written = getScalarValue(text, event);
      // A word processor curls the quotes around a value, and YAML then takes them for part of it.
      const data =
        event.style === SCALAR_STYLE.PLAIN ? written.replace(/^[“‘„]([^“”]*)[”’“]$/, "$1") : written;
      built = { data, line: lineAt(event.valueStart), weight: VALUE_WEIGHT + data.length, depth: 0 };
      const slip = cutByHash(event, text);
      if (slip !== null) problems.add({ file, line: built.line, message: slip });
    } else {
      built = { data: "", line: lineAt(event.start), weight: VALUE_WEIGHT, depth: 0 };
      built.data = event.type === EVENT_ID.SEQUENCE ? list(built) : mapping(built);
      if (built.depth > MAX_DEPTH) refuse(built.line, TOO_DEEP);
    }
    if (anchor !== null) anchors.set(anchor, built);
    return built;
  }

  function follow(anchor: string, line: number): Built {
    const target =
      anchors.get(anchor) ??
      refuse(
        line,
        `${quoted(`*${anchor}`)} is an alias with no anchor above it; if it is text, put it in quotes`,
      );
    aliased += target.weight;
    if (aliased > MAX_ALIASED) refuse(line, "the aliases here repeat too much; write the values out");
    return { ...target, line };
  }

  function child(parent: Built): Built {
    const built = build();
    parent.weight += built.weight;
    parent.depth = Math.max(parent.depth, built.depth + 1);
    return built;
  }

  function list(parent: Built): Data {
    const items: Data[] = [];
    const itemLines: number[] = [];
    while (!closes()) {
      const { data, line } = child(parent);
      items.push(data);
      itemLines.push(line);
    }
    lines.set(items, itemLines);
    return items;
  }

  function mapping(parent: Built): Data {
    const entries = new Map<string, Data>();
    const keyLines = new Map<string, number>();
    while (!closes()) {
      const keyEvent = events[next];
      const { data: key, line } = child(parent);
      const { data } = child(parent);
      const slip =
        typeof key === "string" && data === "" && keyLines.size > 0 && cutByComma(keyEvent, key, text);
      if (typeof key !== "string") {
        problems.add({ file, line, message: "a key must be a word, not a list or a mapping" });
      } else if (slip) {
        problems.add({ file, line, message: slip });
      } else if (keyLines.has(key)) {
        const message = `${quoted(key)} is given twice, first on line ${keyLines.get(key)}; keep one`;
        problems.add({ file, line, message });
      } else if (key === "<<" && [data].flat().every(isMapping)) {
        const merged = [data].flat().flatMap((source) => Object.entries(source));
        for (const [name, value] of merged) if (!entries.has(name)) entries.set(name, value);
      } else {
        entries.set(key, data);
        keyLines.set(key, line);
      }
    }
    const data = Object.fromEntries(entries);
    const isOneLine = [...keyLines.values()].every((line) => line === parent.line);
    lines.set(data, isOneLine ? parent.line : keyLines);
    return data;
  }

  let root: Built | undefined;
  while (events[next++]?.type === EVENT_ID.DOCUMENT) {
    const document = build();
    closes();
    if (document.data === "") continue;
    if (root) refuse(document.line, "a second YAML document starts here; remove the --- above it");
    root = document;
  }
  return { data: root?.data ?? "", line: root?.line ?? 1, lines };
}

export function isMapping(data: unknown): data is Record<string, Data> {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}

const TOO_DEEP = `lists and mappings are nested too deep; the limit is ${MAX_DEPTH} levels`;

/** Every value follows one of these marks, so counting them bounds the parser's memory before it runs. */
function hasTooManyValues(text: string): boolean {
  const marks = /^[ \t]*#[^\n"']*$|([,:[{]|[-?](?=\s))/gm;
  let count = 0;
  for (const [, mark] of text.matchAll(marks)) if (mark !== undefined && ++count > MAX_MARKS) return true;
  return false;
}

/** Lines for offsets that only rise. An empty value has offset -1 and stays on the line before. */
function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let end = text.indexOf("\n");
  return (offset) => {
    for (; end >= 0 && end < offset; end = text.indexOf("\n", end + 1)) line++;
    return line;
  };
}
