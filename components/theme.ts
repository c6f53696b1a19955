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
  corners: "┌┐└┘",
  heavy: "╔╗╚╝═║",
  arrow: "→",
  pointer: "▶",
  ellipsis: "…",
  /** From empty to full. */
  levels: " ▁▂▃▄▅▆▇█",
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
  corners: "++++",
  heavy: "######",
  arrow: ">",
  pointer: ">",
  ellipsis: "~",
  levels: " ._-=+*#",
};

// Middle tones, which can be read on black and on white. A terminal's own blue and yellow cannot.
const COLOURS: Partial<Record<Tone, string>> = {
  good: "#00a040",
  bad: "#e82e2e",
  warning: "#d06000",
  accent: "#0080d8",
};

export interface Theme {
  glyphs: Glyphs;
  colours: Partial<Record<Tone, string>>;
}

export function makeTheme({ ascii, colour }: { ascii: boolean; colour: boolean }): Theme {
  return { glyphs: ascii ? ASCII : UNICODE, colours: colour ? COLOURS : {} };
}

export const ThemeContext = createContext(makeTheme({ ascii: false, colour: true }));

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
