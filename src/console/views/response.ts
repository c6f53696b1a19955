import type { TonedText } from "../../../components/screen-state.ts";
import { SLOW } from "../../../sim/hardware/processor.ts";
import type { Millis } from "../../../sim/vocabulary.ts";
import { formatDuration, MINUTE, SECOND } from "../../text/duration.ts";

/** The mean response time, in red from where users start to complain. */
export function responseLabel(response: Millis): TonedText {
  const length =
    response < 2 * MINUTE
      ? `${(response / SECOND).toFixed(1)}s`
      : formatDuration(response - (response % MINUTE));
  return { text: `response ${length}`, tone: response >= SLOW ? "bad" : "plain" };
}
