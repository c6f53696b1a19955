import type { ReactNode } from "react";
import type { Row } from "../../../components/rows.tsx";
import { TextPage } from "../../../components/text-page.tsx";
import { makeTheme } from "../../../components/theme.ts";
import { move } from "../state/navigation.ts";
import { type Viewport, visible } from "../state/scroll.ts";
import { describeClock } from "../state/site.ts";
import type { ViewProps } from "../state/view.ts";
import { useController } from "./use-controller.ts";

/** For counting a page's rows before anything is drawn. Every theme's glyphs take the same room. */
export const MEASURING_GLYPHS = makeTheme({ ascii: true }).glyphs;

interface Props {
  title: string;
  /** All of them, of which `shown` says which are on the screen. */
  rows: readonly Row[];
  shown: Viewport;
  view: Pick<ViewProps, "site" | "hasPad" | "width" | "height">;
}

/** A view that has the whole screen, under a title and the clock. */
export function ScrollingPage({
  title,
  rows,
  shown,
  view: { site, hasPad, width, height },
}: Props): ReactNode {
  const controller = useController();
  const { time, speed } = describeClock(site);
  return (
    <TextPage
      title={title}
      rows={visible(rows, shown)}
      above={shown.top}
      below={Math.max(0, shown.count - shown.top - shown.page)}
      clock={`${time.slice(-8)} ${speed}`}
      unacknowledged={site.unacknowledged}
      byTouch={hasPad}
      onTurn={(direction) => move(controller, direction, "page")}
      width={width}
      height={height}
    />
  );
}
