import type { Picture, Place } from "../../../../components/machine/picture.ts";
import { paragraph, type Row } from "../../../../components/rows.tsx";
import type { Glyphs } from "../../../../components/theme.ts";
import type { Configuration } from "../../../../sim/configuration.ts";
import { formatTimeOfDay } from "../../../text/duration.ts";
import { sentenceOf, typeIn } from "../../../world/narration.ts";
import { type Frame, isPassing, type Scene } from "../../../world/story.ts";
import { MODULES } from "./modules.ts";

/** On a tall screen, so many rows are kept for the earlier sentences. */
export const EARLIER_ROWS = 6;

/** What a module is for, where the thesis has it, and what it holds now. */
export function explanation(place: Place, { parts, dataSets, connection }: Picture, width: number): Row[] {
  const { title, purpose, thesis } = MODULES[place];
  const rack = place === "data-set" && connection === "switched";
  const held = rack
    ? dataSets.map(({ name, state }) => `${name} ${state.text}`)
    : parts[place]?.lines.map(({ text }) => text.trim());
  const now = held?.length ? held.join(", ") : "nothing";
  return paragraph(`${title}: ${purpose} Thesis: ${thesis}. Now: ${now}.`, width, { tone: "warning" });
}

/** The latest sentence, the module's own words for it if there is room, and the earlier sentences, newest first. */
export function narration(
  configuration: Configuration,
  model: { frames: readonly Frame[]; atRest: Scene; remark: string },
  width: number,
  height: number,
  glyphs: Glyphs,
): Row[] {
  const [latest, ...earlier] = model.frames.toReversed();
  const remark = model.remark ? paragraph(model.remark, width, { tone: "warning" }) : [];
  if (!latest)
    return model.remark
      ? remark
      : paragraph(
          `Nothing has happened yet. Try: sim dial ${typeIn(configuration, model.atRest).name}`,
          width,
          { tone: "dim" },
        );
  const clock = ({ hop }: Frame): string => formatTimeOfDay(configuration.start, hop.time);
  const sentence = sentenceOf(configuration, latest);
  const said = paragraph(`  ${sentence}`, width, { tone: "accent", bold: true }).map(
    (row, i): Row =>
      row.map((span) => ({ ...span, text: i === 0 ? glyphs.pointer + span.text.slice(1) : span.text })),
  );
  const isTerse = height < EARLIER_ROWS || isPassing(latest) || latest.hop.text === sentence;
  const exact = isTerse ? [] : paragraph(`  ${clock(latest)} ${latest.hop.text}`, width);
  const before = earlier.map(
    (frame): Row => [{ text: `  ${clock(frame)} ${sentenceOf(configuration, frame)}`, tone: "dim" }],
  );
  return [...remark, ...said, ...exact, ...before];
}
