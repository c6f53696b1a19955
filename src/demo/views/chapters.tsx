import type { ReactNode } from "react";
import type { Row } from "../../../components/rows.tsx";
import { Section } from "../../../components/section.tsx";
import { useGlyphs } from "../../../components/theme.ts";
import type { View, ViewProps } from "../../console/state/view.ts";

interface Model {
  titles: readonly string[];
  chosen: number;
  /** The chapter that the tour is in. */
  current: number;
}

/** The list from which a presenter starts at any chapter. */
export function chaptersView(read: () => Model): View<Model> {
  return {
    name: "chapters",
    title: "Chapters",
    fullScreen: true,
    initial: read(),
    read,
    Component: Chapters,
  };
}

function Chapters({ model: { titles, chosen, current }, width, height }: ViewProps<Model>): ReactNode {
  const { pointer } = useGlyphs();
  const rows = titles.map(
    (title, i): Row => [
      { text: i === chosen ? `${pointer} ` : "  ", tone: "accent" },
      { text: ` ${String(i + 1).padStart(2)}  ${title} `, bold: i === chosen, inverse: i === chosen },
      { text: i === current ? " now" : "", tone: "dim" },
    ],
  );
  const top = Math.max(0, chosen - (height - 2));
  return <Section title="Chapters" rows={rows.slice(top)} width={width} height={height} />;
}
