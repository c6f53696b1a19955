import { createContext, useContext } from "react";
import type { Status } from "../sim/vocabulary.ts";
import type { Tone } from "./screen-state.ts";

const UNICODE = {
  active: "●",
  "on-hook": "○",
  "off-hook": "·",
  disabled: "X",
  pending: "◐",
  rule: "─",
  bar: "│",
  /** A box: its four corners, its top and its side. */
  light: "┌┐└┘─│",
  heavy: "╔╗╚╝═║",
  thick: "┏┓┗┛━┃",
  dashed: "┌┐└┘┄┆",
  /** Across and down, with nothing on them and then with something. */
  wires: "─│━┃",
  elbows: "└┗",
  /** Right, left, down and up. */
  arrowheads: "▶◀▼▲",
  token: "◆",
  noise: "≈",
  arrow: "→",
  pointer: "▶",
  ellipsis: "…",
  /** From empty to full. */
  levels: " ▁▂▃▄▅▆▇█",
  /** In a chart: lines that are open and idle, the scale, and the corner where it meets the time axis. */
  spare: "░",
  tick: "┤",
  origin: "└",
  acted: "▲",
  linear: "↓",
  rotary: "↻",
  strip: {
    idle: " ",
    begins: "╺",
    session: "━",
    ends: "╸",
    brief: "┃",
    briefAgain: "┃",
    closed: "·",
    disabled: "x",
    unanswered: "?",
  },
};

export type Glyphs = typeof UNICODE;

const ASCII: Glyphs = {
  active: "*",
  "on-hook": "o",
  "off-hook": ".",
  disabled: "X",
  pending: "p",
  rule: "-",
  bar: "|",
  light: "++++-|",
  heavy: "######",
  thick: "@@@@@@",
  dashed: ".....:",
  wires: "-|=H",
  elbows: "++",
  arrowheads: "><v^",
  token: "*",
  noise: "~",
  arrow: ">",
  pointer: ">",
  ellipsis: "~",
  levels: " ._-=+*#",
  spare: ":",
  tick: "+",
  origin: "+",
  acted: "^",
  linear: "v",
  rotary: "r",
  strip: {
    idle: " ",
    begins: "[",
    session: "=",
    ends: "]",
    brief: "|",
    briefAgain: "|",
    closed: ".",
    disabled: "x",
    unanswered: "?",
  },
};

/** Bits of colour: none, or 16, 256 or millions of colours. */
export type ColourDepth = 0 | 4 | 8 | 24;

// Middle tones, with a contrast of at least 3:1 on black and on white. Left to itself, Ink would round them
// to paler ones. Of the 16 colours, no green or yellow has that contrast in the usual palettes.
const COLOURS: Record<ColourDepth, Theme["colours"]> = {
  0: {},
  4: { bad: "redBright", warning: "magenta", accent: "blueBright" },
  8: { good: "ansi256(28)", bad: "ansi256(196)", warning: "ansi256(166)", accent: "ansi256(32)" },
  24: { good: "#00a040", bad: "#e82e2e", warning: "#d06000", accent: "#0080d8" },
};

export interface Theme {
  glyphs: Glyphs;
  colours: Partial<Record<Tone, string>>;
  /** The background of the tone `paper`. */
  paper: string;
}

export function makeTheme({
  ascii = false,
  colours = 24,
}: {
  ascii?: boolean;
  colours?: ColourDepth;
}): Theme {
  // A terminal's own black and white may be any colours, so the 256 are used where there are any.
  const [ink, paper] = colours >= 8 ? ["ansi256(16)", "ansi256(231)"] : ["black", "whiteBright"];
  return { glyphs: ascii ? ASCII : UNICODE, colours: { ...COLOURS[colours], paper: ink }, paper };
}

export const ThemeContext = createContext(makeTheme({}));

export function useGlyphs(): Glyphs {
  return useContext(ThemeContext).glyphs;
}

export const STATUS_TONES: Record<Status | "pending", Tone> = {
  active: "good",
  "on-hook": "accent",
  "off-hook": "dim",
  disabled: "bad",
  pending: "warning",
};
