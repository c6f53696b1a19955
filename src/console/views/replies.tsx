import { memo, type ReactNode } from "react";
import type { Row } from "../../../components/rows.tsx";
import { Section } from "../../../components/section.tsx";
import { isNarrow, type Size } from "../../../components/sizes.ts";
import { plural } from "../../text/printable.ts";
import { type Entry, latestLength, REPLIES_VIEW, replyRows } from "../state/replies.ts";
import { type Viewport, viewportAt, visible } from "../state/scroll.ts";
import type { View, ViewProps } from "../state/view.ts";
import { useController } from "./use-controller.ts";

export const repliesView: View = {
  name: REPLIES_VIEW,
  title: "Replies",
  Component: Replies,
  strips: () => "alerts",
  viewport,
};

/** Until it is scrolled, it shows the latest reply from its start. */
function viewport({ replies, top, width, height }: ViewProps): Viewport {
  const { length } = replyRows(replies, width);
  return viewportAt(top ?? length - latestLength(replies, width), height, length);
}

function Replies(props: ViewProps): ReactNode {
  const { replies, width, height } = props;
  const rows = visible(replyRows(replies, width), viewport(props));
  return <Section title={null} rows={rows} width={width} height={height} />;
}

type StripProps = { replies: readonly Entry[] } & Size;

const rowText = (row: Row = []): string => row.map(({ text }) => text).join("");

/** The latest replies, under the other views. One that is too long shows from its start, under its command. */
export const ReplyStrip = memo(function ReplyStrip({ replies, width, height }: StripProps): ReactNode {
  const controller = useController();
  const rows = replyRows(replies, width);
  const latest = latestLength(replies, width);
  const room = height - 1;
  const isCut = latest > room;
  const from = isCut ? rows.length - latest + 1 : Math.max(0, rows.length - room);
  const left = rows.length - from - room;
  const more = `${plural(left, "more row")}${isNarrow(width) ? "" : " in the Replies view"}`;
  return (
    <Section
      title={isCut ? rowText(rows[from - 1]) : "Replies"}
      note={left > 0 ? more : ""}
      onNoteClick={() => controller.show(REPLIES_VIEW)}
      rows={rows.slice(from, from + room)}
      width={width}
      height={height}
    />
  );
});
