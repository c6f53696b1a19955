import type { ReactNode } from "react";
import type { Row } from "../../../components/rows.tsx";
import { rowsOnPage } from "../../../components/text-page.tsx";
import { flow } from "../../text/flow.ts";
import { memoize } from "../../text/memoize.ts";
import { move } from "../state/navigation.ts";
import { type Entry, PAGE_VIEW } from "../state/replies.ts";
import { type Viewport, viewportAt } from "../state/scroll.ts";
import { isPromptEmpty } from "../state/state.ts";
import { type View, type ViewProps, viewProps } from "../state/view.ts";
import { ScrollingPage } from "./scrolling-page.tsx";

/** A row that heads those under it. */
const HEADING = /^\S.{0,58}:$/;
/** Longer rows are hard to read, however wide the screen. */
const WIDEST_TEXT = 158;
const NO_PAGE: Entry = { title: "", rows: [], failed: false, paged: true };

/** A briefing, a debrief or help: the latest reply that is a text to read. */
export const pageView: View = {
  name: PAGE_VIEW,
  title: "A briefing, a debrief or help",
  Component: Page,
  fullScreen: true,
  viewport,
  keys: [
    {
      keys: ["space", "up", "down"],
      shown: "Space, Up, Down",
      does: "In a long text: the next page; a row up or down",
      when(state) {
        const { page, count } = viewport(viewProps(state.screen));
        return count > page && isPromptEmpty(state);
      },
      hint: () => [0, "more"],
      run: (controller, _, key) => move(controller, key === "up" ? -1 : 1, key === "space" ? "page" : "row"),
    },
  ],
};

function entryOf({ replies }: ViewProps): Entry {
  return replies.findLast(({ paged }) => paged) ?? NO_PAGE;
}

const rowsOf = memoize(({ rows }: Entry, width: number): Row[] => {
  const room = Math.min(WIDEST_TEXT, width - 2);
  const headings = new Set(
    flow(
      rows.filter((row) => HEADING.test(row)),
      room,
    ),
  );
  return flow(rows, room).map((text) => [{ text, bold: headings.has(text) }]);
});

function viewport(props: ViewProps): Viewport {
  const { length } = rowsOf(entryOf(props), props.width);
  return viewportAt(props.top, rowsOnPage(length, props.height), length);
}

function Page(props: ViewProps): ReactNode {
  const entry = entryOf(props);
  return (
    <ScrollingPage
      title={entry.title.replace(/^> /, "")}
      rows={rowsOf(entry, props.width)}
      shown={viewport(props)}
      view={props}
    />
  );
}
