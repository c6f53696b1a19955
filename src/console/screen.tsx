import { Box } from "ink";
import type { ReactNode } from "react";
import { memo } from "react";
import { PanelStrip } from "../../components/panel.tsx";
import { ScreenHeader } from "./screen-header.tsx";
import { openView, type ScreenState } from "./state/state.ts";
import { type View, type ViewProps, viewProps } from "./state/view.ts";
import { AlertStrip } from "./views/alerts.tsx";
import { ReplyStrip } from "./views/replies.tsx";

const OpenView = memo(function OpenView({ view, ...props }: { view: View } & ViewProps): ReactNode {
  return (
    <Box flexDirection="column" flexShrink={0} height={props.height}>
      <view.Component {...props} />
    </Box>
  );
});

/** Everything above the prompt, from top to bottom. */
export function Screen({ screen, browser }: { screen: ScreenState; browser: boolean }): ReactNode {
  const { site, replies, layout } = screen;
  const { width } = screen.size;
  const { panel } = screen.guidance;
  const view = openView(screen);
  return (
    <Box flexDirection="column" width={width}>
      {!view.fullScreen && <ScreenHeader screen={screen} browser={browser} />}
      <OpenView view={view} {...viewProps(screen)} />
      {layout.alerts > 0 && <AlertStrip site={site} width={width} height={layout.alerts} />}
      {layout.panel > 0 && panel && <PanelStrip panel={panel} width={width} height={layout.panel} />}
      {layout.replies > 0 && <ReplyStrip replies={replies} width={width} height={layout.replies} />}
    </Box>
  );
}
