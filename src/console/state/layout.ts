import { spellOut } from "../../../components/alert-list.tsx";
import { HEADER_ROWS } from "../../../components/header.tsx";
import { panelHeight } from "../../../components/panel.tsx";
import { STANDARD } from "../../../components/sizes.ts";
import { alertItem, recentNotices } from "./alert-items.ts";
import { entryRows, latestLength } from "./replies.ts";
import { openView, type ScreenState } from "./state.ts";
import { isFullScreen, type Needs, type Strips, viewProps } from "./view.ts";

/** The rows of each part of the screen between the header and the prompt, its rule included. */
export type Heights = Record<"view" | "alerts" | "panel" | "replies", number>;

export interface Layout extends Readonly<Heights> {
  /** The view's rows on an ordinary day. */
  readonly usualView: number;
}

/** The rows that each part could use. 0 if it has nothing to say. */
export interface Demands {
  view: Needs;
  alerts: number;
  panel: number;
  /** For the latest reply, and for the few before it too. */
  reply: number;
  replies: number;
}

/**
 * How much the strips may take, by the rows that they share with the view. `usual` is what they take between
 * them on an ordinary day, and `view` is the least that any view gets.
 */
const ALLOWANCES = {
  short: { from: 0, view: 5, alerts: 2, replies: 3, usual: 4 },
  standard: { from: STANDARD.height - 9, view: 7, alerts: 4, replies: 4, usual: 8 },
  tall: { from: 29, view: 7, alerts: 5, replies: 7, usual: 8 },
  projector: { from: 40, view: 7, alerts: 6, replies: 7, usual: 8 },
};

/** A reply that is cut to fewer rows than this is better read in the Replies view. */
const SHORTEST_EXCERPT = 7;
/** A rule and one row. */
const THINNEST_STRIP = 2;
/** A rule and two rows. */
const THIN_STRIP = 3;
/** The share of the rows that a long reply may take. */
const LONG_REPLY = 0.45;
/** A panel takes at most a third of the screen, but always has room for five objectives. */
const SMALL_PANEL = 6;
/** A message is often followed at once by other news, such as a pause, which must not push it out of sight. */
const NEWS_SHOWN = 2;

/** Shares out the rows between the header and the prompt, the most pressing need first. */
export function shareRows(room: number, { view, alerts, panel, reply, replies }: Demands): Heights {
  const heights: Heights = { view: 0, alerts: 0, panel: 0, replies: 0 };
  let left = room;
  const grow = (part: keyof Heights, to: number): void => {
    const more = Math.max(0, Math.min(left, to - heights[part]));
    heights[part] += more;
    left -= more;
  };

  grow("alerts", Math.min(alerts, THINNEST_STRIP));
  grow("view", THINNEST_STRIP);
  grow("replies", Math.min(reply, THINNEST_STRIP));
  grow("panel", Math.min(panel, THIN_STRIP));
  grow("view", view.least);
  // A panel gives up rows only to a reply that then shows whole.
  if (reply <= Math.min(SHORTEST_EXCERPT, heights.replies + left)) grow("replies", reply);
  grow("panel", panel);
  grow("replies", Math.min(reply, SHORTEST_EXCERPT));
  // A view that can be whole on an ordinary day stays as near whole as it can.
  if (view.whole + panel + 2 * THIN_STRIP <= room) grow("view", view.whole);
  grow("alerts", Math.min(alerts, THIN_STRIP));
  grow("replies", Math.min(reply, Math.ceil(room * LONG_REPLY)));
  grow("alerts", alerts);
  // Under a panel, earlier replies are not worth a row of the view until that has twice its least.
  if (panel > 0) grow("view", Math.min(view.whole, 2 * view.least));
  grow("replies", replies);
  grow("view", room);
  return heights;
}

function panelDemand({ guidance: { panel }, size }: ScreenState): number {
  if (!panel) return 0;
  const most = Math.max(SMALL_PANEL, Math.floor(size.height / 3));
  return panel.caption ? panelHeight(panel, size) : Math.min(panelHeight(panel, size), most);
}

function alertsDemand({ site, size }: ScreenState, most: number): number {
  const alerts = site.openAlerts
    .slice(0, most)
    .flatMap((group) => spellOut(alertItem(site, group), size.width));
  const rows = alerts.length + recentNotices(site).length;
  return rows > 0 ? Math.min(most, rows + 1) : 0;
}

function newsDemand({ replies, news, size }: ScreenState): number {
  if (news === 0) return 0;
  const entries = replies.slice(-Math.min(news, NEWS_SHOWN));
  return 1 + entries.flatMap((entry) => entryRows(entry, size.width)).length;
}

/** A page has been read already, and needs no rows in the strip. */
function replyDemand(screen: ScreenState): number {
  const { replies, news, size } = screen;
  if (news > 1) return newsDemand(screen);
  return replies.at(-1)?.paged ? 0 : latestLength(replies, size.width);
}

export function stripsOf(screen: ScreenState): Strips {
  return openView(screen).strips?.(viewProps(screen)) ?? "both";
}

function hasStrip(screen: ScreenState, strip: "alerts" | "replies"): boolean {
  return stripsOf(screen) === strip || stripsOf(screen) === "both";
}

export function layOut(screen: ScreenState): Layout {
  const view = openView(screen);
  const { height } = screen.size;
  // A feature that has the keyboard keeps its whole panel, which says why.
  const panel = panelDemand(screen);
  const reserved = screen.guidance.holdsKeyboard ? panel : 0;
  if (isFullScreen(screen)) {
    const room = height - reserved;
    const replies = view.fullScreen ? Math.min(newsDemand(screen), Math.floor(room / 2)) : 0;
    return { view: room - replies, usualView: room, panel: reserved, alerts: 0, replies };
  }

  const room = height - HEADER_ROWS;
  const allowed = Object.values(ALLOWANCES).findLast(({ from }) => from <= room) ?? ALLOWANCES.short;
  const strips = Object.values(ALLOWANCES).findLast(({ from }) => from <= room - panel) ?? allowed;
  const usualView = room - panel - allowed.usual;
  const needs = view.needs?.({ ...viewProps(screen), usualHeight: usualView });
  const whole = needs?.whole ?? room;
  const reply = hasStrip(screen, "replies") ? replyDemand(screen) : 0;
  const heights = shareRows(room - reserved, {
    view: { least: Math.max(Math.min(allowed.view, whole), needs?.least ?? 0), whole },
    alerts: hasStrip(screen, "alerts") ? alertsDemand(screen, strips.alerts) : 0,
    panel: panel - reserved,
    reply: view.keepsRows ? Math.min(reply, THIN_STRIP) : reply,
    replies: reply > 0 ? strips.replies : 0,
  });
  return { ...heights, panel: heights.panel + reserved, usualView };
}

/** Whether the strip shows too little of the latest reply. Unless it must be `whole`, a fair part will do. */
export function isReplyCutShort(screen: ScreenState, whole: boolean): boolean {
  const { keepsRows, fullScreen } = openView(screen);
  if (!hasStrip(screen, "replies") || keepsRows || fullScreen) return false;
  return (
    screen.layout.replies < (whole ? replyDemand(screen) : Math.min(replyDemand(screen), SHORTEST_EXCERPT))
  );
}
