import type { Row, Span } from "../../../components/rows.tsx";
import type { Tone } from "../../../components/screen-state.ts";
import type { Configuration } from "../../../sim/configuration.ts";
import { formatTimeOfDay } from "../../text/duration.ts";
import { wrap } from "../../text/measure.ts";
import type { WorldEvent } from "../../world/events.ts";
import { describeEvent } from "../../world/log.ts";

const TONES: Partial<Record<WorldEvent["kind"], Tone>> = {
  alert: "bad",
  complaint: "warning",
  repair: "accent",
  call: "dim",
};

export function eventRow(configuration: Configuration, event: WorldEvent): Row {
  return [
    { text: `${formatTimeOfDay(configuration.start, event.time)} `, tone: "dim" },
    { text: describeEvent(configuration, event), tone: TONES[event.kind] },
  ];
}

/** The whole of an event in a section of this width, on as many rows as it takes. */
export function wrappedEventRows(configuration: Configuration, event: WorldEvent, width: number): Row[] {
  const [time, words] = eventRow(configuration, event) as [Span, Span];
  return wrap(words.text, width - time.text.length - 1).map((text, i) => [
    i === 0 ? time : { text: " ".repeat(time.text.length) },
    { ...words, text },
  ]);
}
