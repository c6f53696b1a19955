import { Box } from "ink";
import type { ReactNode } from "react";
import { memo } from "react";
import { Caption } from "../../components/caption.tsx";
import { PanelStrip } from "../../components/panel.tsx";
import { ScreenHeader } from "./screen-header.tsx";
import { openView, type ScreenState } from "./state/state.ts";
import { isFullScreen, type View, type ViewProps, viewProps } from "./state/view.ts";
import { AlertStrip } from "./views/alerts.tsx";
import { ReplyStrip } from "./views/replies.tsx";

const OpenView = memo(function OpenView({ view, ...props }: { view: View } & ViewProps): ReactNode {
  return (
    <Box flexDirection="column" flexShrink={0} height={props.height}>
      <view.Component {...props} />
    </Box>
  );
});

/** The strip of alerts has its text near the left. */
const ALERTS_COLUMN = 4;

/** The column that a caption points at. */
function tailOf(screen: ScreenState): number | null {
  const props = viewProps(screen);
  return props.pointer === "alerts" ? ALERTS_COLUMN : (openView(screen).columnOf?.(props) ?? null);
}

/** Everything above the prompt, from top to bottom. */
export function Screen({ screen, browser }: { screen: ScreenState; browser: boolean }): ReactNode {
  const { site, replies, layout } = screen;
  const { width } = screen.size;
  const { panel } = screen.guidance;
  const view = openView(screen);
  return (
    <Box flexDirection="column" width={width}>
      {!isFullScreen(screen) && <ScreenHeader screen={screen} browser={browser} />}
      <OpenView view={view} {...viewProps(screen)} />
      {layout.alerts > 0 && <AlertStrip site={site} width={width} height={layout.alerts} />}
      {panel && !panel.caption && layout.panel > 0 && (
        <PanelStrip panel={panel} width={width} height={layout.panel} />
      )}
      {layout.replies > 0 && <ReplyStrip replies={replies} width={width} height={layout.replies} />}
      {panel?.caption && <Caption panel={panel} tail={tailOf(screen)} width={width} height={layout.panel} />}
    </Box>
  );
}
