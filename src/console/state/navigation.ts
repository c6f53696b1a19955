import type { LineId } from "../../../sim/vocabulary.ts";
import type { Controller } from "./controller.ts";
import { type Direction, distance, type Stride, type Viewport } from "./scroll.ts";
import { homeView, openView } from "./state.ts";
import { openViewport, type View, viewProps } from "./view.ts";

export function showNeighbour(controller: Controller, direction: Direction): void {
  const { screen } = controller.state;
  const open = openView(screen);
  const tabs = screen.views.map(({ view }) => view).filter(({ fullScreen }) => !fullScreen);
  if (open.fullScreen) controller.goBack();
  else controller.show((tabs.at((tabs.indexOf(open) + direction) % tabs.length) as View).name);
}

/** Moves the open view's viewport. Drawing keeps it inside the list. */
export function scroll(
  controller: Controller,
  viewport: Viewport,
  direction: Direction,
  stride: Stride,
): void {
  const top = viewport.top + distance(viewport, direction, stride);
  controller.setPlace(openView(controller.state.screen), { top });
}

/** Moves in the open view as it declares, or else scrolls it. */
export function move(controller: Controller, direction: Direction, stride: Stride): void {
  const { screen } = controller.state;
  const { movement } = openView(screen);
  const viewport = openViewport(screen);
  if (movement) movement.move(controller, viewProps(screen), direction, stride);
  else if (viewport) scroll(controller, viewport, direction, stride);
}

/** Shows a line in the open view if that can, and otherwise in the home view. */
export function goToLine(controller: Controller, line: LineId): void {
  const { screen } = controller.state;
  const view = openView(screen).goTo ? openView(screen) : homeView(screen.views);
  controller.show(view.name);
  view.goTo?.(controller, line);
}
