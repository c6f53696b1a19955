import type { ReactNode } from "react";
import type { Status } from "../sim/vocabulary.ts";
import { clipRow, type Row, Rows, rowWidth, type Span, spread } from "./rows.tsx";
import type { TonedText } from "./screen-state.ts";
import { isNarrow } from "./sizes.ts";
import { type Glyphs, STATUS_TONES, useGlyphs } from "./theme.ts";

export interface Tab {
  title: string;
  /** The function key that opens it, if there is one to name. */
  key: string | null;
  open: boolean;
  onClick?(): void;
}

export interface HeaderProps {
  site: string;
  time: string;
  /** `30x`, `PAUSED`, or the real speed beside the one asked for. */
  speed: string;
  speedIsUnusual: boolean;
  seed: number;
  counts: Record<Status, number>;
  /** Such as `3 pending`. */
  troubles?: readonly string[];
  /** On a site with a processor. */
  response?: TonedText | null;
  unacknowledged: number;
  /** Something out of the ordinary, such as `SYSTEM DOWN`. */
  condition: string | null;
  badges: readonly string[];
  tabs: readonly Tab[];
  /** Where the view is, as in `1-10/48`. */
  position: string;
  width: number;
  onAlarmClick?(): void;
}

export const HEADER_ROWS = 3;
/** From this width the tabs name their keys. */
const KEYS_FROM = 110;
/** The site's name keeps this many columns for as long as the seed and the date can give way instead. */
const NAME_KEPT = 16;

/** The count of alerts that wait to be acknowledged; nothing if there are none. */
export function alarm(unacknowledged: number, width: number, onClick?: () => void): Row {
  if (unacknowledged === 0) return [];
  const text = ` ! ${unacknowledged} ${isNarrow(width) ? "new" : "unacknowledged"} `;
  return [{ text, tone: "bad", bold: true, inverse: true, onClick }];
}

function tally({ counts, width }: HeaderProps, glyphs: Glyphs): Row {
  const spell = (named: boolean): Row =>
    Object.entries(counts).flatMap(
      ([status, count]): Row => [
        { text: ` ${glyphs[status as Status]} `, tone: STATUS_TONES[status as Status] },
        {
          text: named ? `${count} ${status} ` : `${count} `,
          tone: count > 0 && status === "disabled" ? "bad" : "plain",
        },
      ],
    );
  return spell(!isNarrow(width) && rowWidth(spell(true)) <= width);
}

/** What else there is to say, the most important first. */
function marks({ condition, response, troubles = [], badges }: HeaderProps): Span[] {
  const all: Span[] = [];
  if (condition) all.push({ text: condition, tone: "warning", bold: true, inverse: true });
  if (response) all.push({ ...response, bold: response.tone === "bad" });
  if (troubles.length > 0) all.push({ text: troubles.join(", "), tone: "warning" });
  all.push(...badges.map((text): Span => ({ text, tone: "accent" })));
  return all.map((mark) => ({ ...mark, text: ` ${mark.text} ` }));
}

function tabSpan({ title, key, open, onClick }: Tab, width: number): Span {
  const label = key && width >= KEYS_FROM ? `${key} ${title}` : title;
  if (open) return { text: `[${label}]`, tone: "accent", bold: true, inverse: true };
  return { text: ` ${label} `, onClick };
}

/** The open tab and as many neighbours as fit. An ellipsis stands for the rest, and opens the nearest of them. */
function nearestTabs({ tabs, width }: HeaderProps, room: number, { ellipsis }: Glyphs): Row {
  const rest = (nearest: Tab | undefined): Row =>
    nearest ? [{ text: ellipsis, tone: "dim", onClick: nearest.onClick }] : [];
  const stretch = (from: number, to: number): Row => [
    ...rest(tabs[from - 1]),
    ...tabs.slice(from, to).map((tab) => tabSpan(tab, width)),
    ...rest(tabs[to]),
  ];
  let from = tabs.findIndex(({ open }) => open);
  let to = from + 1;
  for (const _ of tabs) {
    if (to < tabs.length && rowWidth(stretch(from, to + 1)) <= room) to++;
    if (from > 0 && rowWidth(stretch(from - 1, to)) <= room) from--;
  }
  return stretch(from, to);
}

/** The clock in its longest form first. The seed gives way, then the date, and then the seconds. */
function clocks({ time, speed, speedIsUnusual, seed }: HeaderProps): Row[] {
  const pace = (text: string): Span => ({
    text: `${text} `,
    tone: speedIsUnusual ? "warning" : "plain",
    bold: speedIsUnusual,
  });
  return [
    [{ text: `  ${time}  ` }, pace(speed), { text: ` seed ${seed} `, tone: "dim" }],
    [{ text: `  ${time}  ` }, pace(speed)],
    [{ text: `  ${time.slice(-8)}  ` }, pace(speed)],
    [{ text: ` ${time.slice(-8, -3)} ` }, pace(speed.replace(/ .*/, ""))],
  ];
}

/** The three rows above every view: the site and its clock, the counts, and the names of the views. */
export function Header(props: HeaderProps): ReactNode {
  const glyphs = useGlyphs();
  const { site, unacknowledged, tabs, position, width, onAlarmClick } = props;
  const allQuiet: Row = isNarrow(width) ? [] : [{ text: "0 unacknowledged ", tone: "dim" }];
  const alerts = unacknowledged > 0 ? alarm(unacknowledged, width, onAlarmClick) : allQuiet;
  const counts = tally(props, glyphs);
  const others = marks(props);

  const dash: Span = { text: glyphs.rule, tone: "dim" };
  const place: Span[] = [{ text: position && ` ${position} `, tone: "dim" }];
  let names: Row = tabs.map((tab) => tabSpan(tab, width));
  if (rowWidth([dash, ...names, dash]) > width)
    names = nearestTabs(props, width - rowWidth(place) - 2, glyphs);
  if (rowWidth([dash, ...names, ...place, dash]) > width) others.push(...place.splice(0));

  // What does not fit beside the counts goes beside the clock, or else is left out.
  const forms = clocks(props).slice(0, isNarrow(width) ? undefined : -1);
  const shortest = forms.at(-1) ?? [];
  const beside: Span[] = [];
  const above: Span[] = [];
  const room = (clock: Row): number => width - rowWidth([...clock, ...above, ...alerts]);
  for (const mark of others) {
    if (rowWidth([...counts, ...beside, mark]) <= width) beside.push(mark);
    else if (rowWidth([mark]) <= room(shortest)) above.push(mark);
  }
  const name: Row = [{ text: ` ${site}`, bold: true }];
  const clock = forms.find((form) => room(form) >= Math.min(NAME_KEPT, rowWidth(name))) ?? shortest;
  const rows = [
    spread([...clipRow(name, room(clock), glyphs.ellipsis), ...clock, ...above], alerts, width, glyphs),
    spread(counts, beside, width, glyphs),
    spread([dash, ...names], [...place, dash], width, glyphs, glyphs.rule),
  ];
  return <Rows rows={rows} width={width} height={HEADER_ROWS} />;
}
