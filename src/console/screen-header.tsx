import type { ReactNode } from "react";
import { Header, type Tab } from "../../components/header.tsx";
import { describePosition } from "./state/scroll.ts";
import { describeClock, lineAt, type SiteState } from "./state/site.ts";
import { openView, type ScreenState } from "./state/state.ts";
import { openViewport, viewProps } from "./state/view.ts";
import { alertsView } from "./views/alerts.tsx";
import { responseLabel } from "./views/response.ts";
import { useController } from "./views/use-controller.ts";

function conditionOf({ phase, operatorLoggedIn }: SiteState): string | null {
  if (phase === "down") return "SYSTEM DOWN";
  if (phase === "closing") return "SHUTTING DOWN";
  return operatorLoggedIn ? null : "LOGGED OUT";
}

/** For a view that shows no lines. The disabled ones have their own count. */
function countTroubles(site: SiteState): string[] {
  const troubled = site.troubled.map((line) => lineAt(site, line));
  const counts = {
    pending: troubled.filter(({ pending }) => pending).length,
    "in repair": troubled.filter(({ repair }) => repair === "sent").length,
  };
  return Object.entries(counts).flatMap(([trouble, count]) => (count > 0 ? `${count} ${trouble}` : []));
}

export function ScreenHeader({ screen, browser }: { screen: ScreenState; browser: boolean }): ReactNode {
  const controller = useController();
  const { site, guidance } = screen;
  const open = openView(screen);
  const props = viewProps(screen);
  const viewport = openViewport(screen);
  const tabs = screen.views
    .filter(({ view }) => !view.fullScreen)
    .map(
      ({ view, number }): Tab => ({
        title: view.title,
        key: browser || number === null ? null : `F${number}`,
        open: view === open,
        onClick: () => controller.show(view.name),
      }),
    );
  const filter = props.filter === "" ? [] : [`/${props.filter}`];
  return (
    <Header
      site={site.configuration.name}
      {...describeClock(site)}
      speedIsUnusual={site.halt !== null || site.speedReached !== null}
      seed={site.seed}
      counts={site.counts}
      troubles={open.showsLines ? [] : countTroubles(site)}
      response={site.response && responseLabel(site.response.response)}
      unacknowledged={site.unacknowledged}
      condition={conditionOf(site)}
      badges={[...guidance.badges, ...filter, ...(open.badges?.(props) ?? [])]}
      tabs={tabs}
      position={(viewport && describePosition(viewport)) || (open.position?.(props) ?? "")}
      width={screen.size.width}
      onAlarmClick={() => controller.show(alertsView.name)}
    />
  );
}
