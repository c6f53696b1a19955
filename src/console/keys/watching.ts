import { VIEWS } from "../../../components/screen-state.ts";
import type { Desk } from "../desk.ts";
import type { Stride } from "../views/view.ts";
import { type Binding, empty } from "./binding.ts";

const ofLines = ({ view }: Desk): boolean => view === "lines" || view === "switchboard";
const amongLamps = ({ browsing, view }: Desk): boolean => browsing && view === "switchboard";
const selects = (desk: Desk): boolean => ofLines(desk) || desk.view === "alerts";
const hasSubject = (desk: Desk): boolean =>
  (desk.view !== "alerts" && desk.sources.selection.line !== null) || desk.engine.alerts.open.size > 0;
const hasSelection = (desk: Desk): boolean => ofLines(desk) && desk.sources.selection.line !== null;
const hasFilter = (desk: Desk): boolean =>
  (ofLines(desk) || desk.view === "log") && desk.filtered.filter !== "";

/** For pairs of keys: the first goes back and the second forward. */
const moves =
  (stride: Stride) =>
  (desk: Desk, which: number): void =>
    desk.move(which % 2 === 0 ? -1 : 1, stride);

export const WATCHING: readonly Binding[] = [
  {
    keys: ["left", "right"],
    shown: "Left, Right",
    does: "With the prompt empty: the previous or next view",
    when: (desk) => empty(desk) && !amongLamps(desk),
    hint: () => [1, "Left/Right", "view"],
    run: (desk, which) => desk.showNeighbour(which === 0 ? -1 : 1),
  },
  {
    keys: ["shift-tab"],
    shown: "Shift-Tab",
    does: "The next view",
    when: ({ line }) => !line.menu,
    run: (desk) => desk.showNeighbour(1),
  },
  {
    keys: VIEWS.flatMap((_, i) => [`f${i + 1}`, `alt-${i + 1}`]),
    shown: "F1 to F7, Alt-1 to Alt-7",
    does: "Lines, Switchboard, Traffic, Alerts, Inside, Log, Replies",
    run: (desk, which) => desk.show(VIEWS[which >> 1] ?? "lines"),
  },
  {
    keys: ["ctrl-p", "ctrl-n", "shift-up", "shift-down"],
    shown: "Ctrl-P, Ctrl-N",
    does: "Select the previous or next line or alert, or scroll. In Inside: pause, and step one hop back or on",
    hint: (desk) =>
      !desk.browsing && [2, "^N/^P", desk.view === "inside" ? "step" : selects(desk) ? "select" : "scroll"],
    run: moves("item"),
  },
  {
    keys: ["up", "down"],
    shown: "Up, Down",
    does: "While browsing: as Ctrl-P and Ctrl-N",
    when: (desk) => desk.browsing,
    hint: (desk) => [0, "Up/Down", desk.view === "inside" ? "step" : selects(desk) ? "select" : "scroll"],
    run: moves("row"),
  },
  {
    keys: ["left", "right"],
    shown: "Left, Right",
    does: "While browsing the switchboard: the previous or next line",
    when: amongLamps,
    run: moves("item"),
  },
  {
    keys: ["pageup", "pagedown", "alt-v", "ctrl-v"],
    shown: "PgUp/PgDn, Alt-V/Ctrl-V",
    does: "A page up or down",
    hint: (desk) => [selects(desk) || desk.view === "inside" ? 8 : 3, "PgUp/PgDn", "page"],
    run: moves("page"),
  },
  {
    keys: ["home", "end"],
    shown: "Home, End",
    does: "With the prompt empty: the top or bottom of the view",
    when: empty,
    run: moves("end"),
  },
  {
    keys: ["ctrl-x"],
    shown: "Ctrl-X",
    does: "Write a command for the selected line, or for the top alert, into the prompt; again for the next command",
    hint: (desk) => hasSubject(desk) && !desk.browsing && [3, "^X", "command"],
    run: (desk) => desk.offerCommand(),
  },
  {
    keys: ["enter"],
    shown: "Enter",
    does: "While browsing: as Ctrl-X",
    when: (desk) => desk.browsing && empty(desk) && selects(desk),
    hint: (desk) => hasSubject(desk) && [3, "Enter", "command"],
    run: (desk) => desk.offerCommand(),
  },
  {
    keys: ["/"],
    shown: "/",
    does: "With the prompt empty: filter the lines by name, type, status or user. In Log: filter the log",
    when: empty,
    hint: ({ view }) => (view === "lines" || view === "log") && [4, "/", "filter"],
    run(desk) {
      if (desk.view !== "log") desk.show("lines");
      desk.line.field = { kind: "filter", value: desk.filtered.filter };
    },
  },
  {
    keys: ["ctrl-o"],
    shown: "Ctrl-O",
    does: "In Lines: order by name, status, user, time in state, or as in the line table",
    when: ({ view }) => view === "lines",
    hint: () => [6, "^O", "sort"],
    run: ({ sources }) => sources.selection.nextSort(),
  },
  {
    keys: ["ctrl-o"],
    shown: "Ctrl-O",
    does: "In Inside: follow the next call that is dialled",
    when: ({ view }) => view === "inside",
    hint: () => [2, "^O", "next call"],
    run: (desk) => desk.follow("next call"),
  },
  {
    keys: ["ctrl-g"],
    shown: "Ctrl-G",
    does: "Go to a line by its name or user. In Inside: follow it",
    hint: (desk) =>
      (ofLines(desk) || desk.view === "inside") && [desk.view === "inside" ? 2 : 7, "^G", "go to"],
    run(desk) {
      desk.line.field = { kind: "jump", value: "" };
    },
  },
  {
    keys: ["escape"],
    shown: "Esc",
    does: "Close help; clear the selection, then the filter; or start or stop browsing, where arrow keys move in the view",
    hint(desk) {
      if (desk.returnTo) return [0, "Esc", "back"];
      if (hasSelection(desk) || hasFilter(desk)) return [3, "Esc", "clear"];
      return desk.browsing ? [1, "Esc", "prompt"] : [7, "Esc", "browse"];
    },
    run(desk) {
      if (desk.returnTo) desk.leavePage();
      else if (hasSelection(desk)) [desk.sources.selection.line, desk.browsing] = [null, false];
      else if (hasFilter(desk)) desk.filtered.filter = "";
      else desk.browsing = !desk.browsing;
    },
  },
];
