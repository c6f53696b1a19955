import type { Feature } from "../state/feature.ts";
import type { ViewEntry } from "../state/state.ts";
import type { View } from "../state/view.ts";
import { alertsView } from "./alerts.tsx";
import { insideView } from "./inside/inside.tsx";
import { linesView } from "./lines.tsx";
import { logView } from "./log.tsx";
import { pageView } from "./page.tsx";
import { questionView } from "./question.tsx";
import { repliesView } from "./replies.tsx";
import { switchboardView } from "./switchboard.tsx";
import { trafficView } from "./traffic.tsx";

/** The console's own views, in the order of their tabs and function keys. */
const VIEWS: readonly View[] = [
  linesView,
  switchboardView,
  trafficView,
  alertsView,
  insideView,
  logView,
  repliesView,
];

/** Every view of a console that has these features. */
export function viewsWith(features: readonly Feature[]): ViewEntry[] {
  return [
    ...features.flatMap(({ views = [] }) => views).map((view) => ({ view, number: null })),
    ...VIEWS.map((view, i) => ({ view, number: i + 1 })),
    { view: pageView, number: null },
    { view: questionView, number: null },
  ];
}
