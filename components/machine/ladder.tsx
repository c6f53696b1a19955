import type { ReactNode } from "react";
import { padTo } from "../../src/text/measure.ts";
import { clickable, type Row, Rows, type Span } from "../rows.tsx";
import type { Size } from "../sizes.ts";
import { type Glyphs, useGlyphs } from "../theme.ts";
import { titleStyle } from "./draw-parts.ts";
import { INSIDE, OUTSIDE, type Picture, type Place } from "./picture.ts";

const TITLE_WIDTH = 17;

/** A row of the ladder, and the module that it belongs to. */
type Rung = { place: Place | null; row: Row };

function spine(picture: Picture, place: Place, glyphs: Glyphs): Span {
  const { trail, path } = picture;
  const [right, , down, up] = glyphs.arrowheads;
  if (place === picture.marked) return { text: right ?? "", tone: "warning", bold: true };
  // A command's own modules are listed from the GIOC away, so it travels up the screen.
  if (place === trail.at(-1))
    return { text: (path === "call" ? down : up) ?? "", tone: "accent", bold: true };
  if (trail.includes(place)) return { text: glyphs.wires.charAt(3), tone: "accent" };
  return { text: glyphs.wires.charAt(1), tone: "dim" };
}

function rungsOf(picture: Picture, place: Place, glyphs: Glyphs): Rung[] {
  const part = picture.parts[place];
  if (!part || part.ghost) return [];
  const standing = { isAtWork: place === picture.trail.at(-1), isMarked: place === picture.marked };
  const rung = (title: string, rest: Row): Rung => {
    const row = [
      { text: " " },
      spine(picture, place, glyphs),
      { text: " " },
      { text: title, ...titleStyle(part, standing) },
      { text: padTo("", TITLE_WIDTH - title.length) },
      ...rest.flatMap((span) => [{ text: " " }, span]),
    ];
    return { place, row: clickable(row, part.onClick) };
  };
  const noise: Span[] =
    place === "terminal" && picture.isNoisy ? [{ text: glyphs.noise.repeat(3), tone: "bad" }] : [];
  if (place !== "data-set" || picture.connection !== "switched") {
    const lines = part.brief ?? part.lines;
    return [rung(padTo(part.title, TITLE_WIDTH, glyphs.ellipsis).trimEnd(), [...noise, ...lines])];
  }
  const last = picture.dataSets.findLast(({ hunt, isOurs }) => isOurs || hunt !== "untried");
  if (!last) return [rung(part.title, [])];
  const passed: Span[] = last.isOurs ? [] : [{ text: glyphs.disabled, tone: "bad" }];
  return [rung(part.title, [...passed, { text: last.name }, last.state])];
}

/** The same picture where there is no room for boxes: a row for each module, with the one at work in sight. */
export function Ladder({ picture, width, height }: { picture: Picture } & Size): ReactNode {
  const glyphs = useGlyphs();
  const rule = glyphs.dashed.charAt(4);
  const wall: Rung = {
    place: null,
    row: [{ text: ` ${rule} inside the computer `.padEnd(width - 1, rule), tone: "dim" }],
  };
  const inside = picture.path === "call" ? INSIDE.call : INSIDE.command.toReversed();
  const rungs = [
    ...OUTSIDE.slice(0, -1).flatMap((place) => rungsOf(picture, place, glyphs)),
    wall,
    ...(["gioc", ...inside] as const).flatMap((place) => rungsOf(picture, place, glyphs)),
  ];
  const focus = rungs.findIndex(({ place }) => place === (picture.marked ?? picture.trail.at(-1)));
  const top = Math.max(0, Math.min(rungs.length - height, focus - Math.floor(height / 2)));
  return <Rows rows={rungs.slice(top).map(({ row }) => row)} width={width} height={height} />;
}

/** The most rows that a ladder has. */
export const LADDER_ROWS = OUTSIDE.length + 1 + INSIDE.call.length;
