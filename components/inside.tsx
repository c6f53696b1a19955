import type { ReactNode } from "react";
import type { Module } from "../sim/vocabulary.ts";
import { padTo, wrap } from "../src/text/measure.ts";
import { type Row, Rows, rowWidth, type Span } from "./rows.tsx";
import { isNarrow, type Size } from "./sizes.ts";
import { type Glyphs, useGlyphs } from "./theme.ts";

export interface InsideHop {
  time: string;
  module: Module;
  moduleName: string;
  text: string;
}

export interface InsideProps extends Size {
  /** What is being followed. */
  subject: string;
  /** Up to the hop that is marked, which is last. */
  hops: readonly InsideHop[];
  /** Why there is no hop to mark, or what the last step came to. */
  remark: string;
}

type Stop = readonly [Module, string, string];

const CALL: readonly Stop[] = [
  ["terminal", "terminal", ""],
  ["pbx", "PBX", ""],
  ["data-set", "data", "set"],
  ["gioc", "GIOC", ""],
  ["interrupt-handler", "interrupt", "handler"],
  ["ipc", "IPC", ""],
  ["answering-service", "Answering", "Service"],
  ["reserver", "Reserver", ""],
  ["process-group", "process", "group"],
];

const COMMAND: readonly Stop[] = [
  ["operator", "operator", ""],
  ["shared-segment", "shared", "segment"],
  ["ipc", "IPC", ""],
  ["line-management", "Line", "Management"],
  ["interface-module", "interface", "module"],
  ["gim", "GIM", ""],
  ["gioc", "GIOC", ""],
  ["data-set", "data", "set"],
];

/** Modules off the two paths. While at work, each takes the box of the neighbour that it stands in for. */
const VISITORS: Partial<Record<Module, Stop>> = {
  rival: ["process-group", "rival", "process"],
  processor: ["process-group", "CPU", ""],
  diagnostics: ["interface-module", "test and", "diagnosis"],
  "system-control": ["operator", "System", "Control"],
};

const boxOf = (module: Module): Module => VISITORS[module]?.[0] ?? module;
const on = (path: readonly Stop[], module: Module): boolean => path.some(([stop]) => stop === boxOf(module));

/** Some modules lie on both paths; they belong to the one that the hops came along. */
function pathOf(hops: readonly InsideHop[]): readonly Stop[] {
  const telling = hops.findLast(({ module }) => on(CALL, module) !== on(COMMAND, module));
  return telling && on(COMMAND, telling.module) ? COMMAND : CALL;
}

function style(atWork: boolean): Omit<Span, "text"> {
  return atWork ? { tone: "accent", bold: true, inverse: true } : {};
}

function compact(path: readonly Stop[], marked: Module | null, { arrow }: Glyphs): Row[] {
  return [1, 2].map((part) =>
    path.flatMap(([module, ...label], i): Row => {
      const text = padTo(label[part - 1] ?? "", Math.max(label[0].length, label[1].length));
      const link = i === 0 ? "" : part === 1 ? arrow : " ";
      const atWork = module === marked;
      // At 80 columns there is room for a margin at one end only, and a bracket takes its place.
      const [before, after] = [
        i > 0 || marked !== path.at(-1)?.[0] ? " " : "",
        i < path.length - 1 ? " " : "",
      ];
      return [
        { text: link, tone: "dim" },
        { text: atWork ? `[${text}]` : before + text + after, ...style(atWork) },
      ];
    }),
  );
}

/** Too long for one row, the path wraps as a sentence does. */
function wrapped(path: readonly Stop[], marked: Module | null, { arrow }: Glyphs, width: number): Row[] {
  const rows: Span[][] = [[]];
  for (const [i, [module, ...label]] of path.entries()) {
    const name = label.join(" ").trim();
    const stop: Row = [
      { text: i === 0 ? " " : arrow, tone: "dim" },
      { text: module === marked ? `[${name}]` : ` ${name} `, ...style(module === marked) },
    ];
    if (rowWidth([...(rows.at(-1) ?? []), ...stop]) > width) rows.push([]);
    rows.at(-1)?.push(...stop);
  }
  return rows;
}

function boxed(path: readonly Stop[], marked: Module | null, glyphs: Glyphs, width: number): Row[] {
  const link = width >= 120 ? glyphs.rule.repeat(width >= 150 ? 4 : 1) + glyphs.arrow : glyphs.arrow;
  return [0, 1, 2, 3].map((part) =>
    path.flatMap(([module, ...label], i): Row => {
      const atWork = module === marked;
      const [nw, ne, sw, se, across, down] = atWork ? glyphs.heavy : glyphs.light;
      const inner = Math.max(label[0].length, label[1].length) + 2;
      const frame = (text: string): Span => ({ text, tone: atWork ? "accent" : "dim" });
      const lead: Span = { text: i === 0 ? " " : padTo(part === 1 ? link : "", link.length), tone: "dim" };
      if (part === 0) return [lead, frame(`${nw}${across?.repeat(inner)}${ne}`)];
      if (part === 3) return [lead, frame(`${sw}${across?.repeat(inner)}${se}`)];
      return [
        lead,
        frame(`${down}`),
        { text: padTo(` ${label[part - 1]}`, inner), ...style(atWork) },
        frame(`${down}`),
      ];
    }),
  );
}

/** The two paths through the system, with the module at work marked and what it did. */
export function Inside({ subject, hops, remark, width, height }: InsideProps): ReactNode {
  const glyphs = useGlyphs();
  const hop = hops.at(-1);
  const travelled = pathOf(hops);
  const visitor = hop && VISITORS[hop.module];
  const draw = (stops: readonly Stop[], title: string): Row[] => {
    const marked = hop && stops === travelled ? boxOf(hop.module) : null;
    const path = stops.map((stop) => (stop[0] === visitor?.[0] ? visitor : stop));
    const titles: Row[] = height >= 11 ? [[{ text: ` ${title}`, tone: "dim" }]] : [];
    // A narrow screen has room only for the path that is being travelled.
    if (isNarrow(width)) return stops === travelled ? wrapped(path, marked, glyphs, width) : [];
    return [
      ...titles,
      ...(width >= 101 && height >= 15 ? boxed(path, marked, glyphs, width) : compact(path, marked, glyphs)),
    ];
  };
  const say = ({ time, moduleName, text }: InsideHop): string =>
    `${time} ${width >= 120 ? padTo(moduleName, 18) : ""}${text}`;
  const said = hop ? wrap(`${glyphs.pointer} ${say(hop)}`, width - 2, "  ") : [];
  const rows: Row[] = [
    ...(height >= 7 ? [[{ text: ` ${subject}`, bold: true }]] : []),
    ...draw(CALL, "A call"),
    ...draw(COMMAND, "A command, down to the GIOC's command words"),
    ...said.map((text): Row => [{ text: ` ${text}`, tone: "accent", bold: true }]),
    ...(remark ? wrap(remark, width - 2) : []).map((text): Row => [{ text: ` ${text}`, tone: "warning" }]),
  ];
  const earlier = hops.slice(0, -1).reverse();
  rows.push(...earlier.map((past): Row => [{ text: `   ${say(past)}`, tone: "dim" }]));
  return <Rows rows={rows} width={width} height={height} />;
}
