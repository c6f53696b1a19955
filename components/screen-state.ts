/** `paper` is black on white whatever the theme, as a QR code needs. */
export type Tone = "plain" | "dim" | "good" | "bad" | "warning" | "accent" | "paper";

export interface TonedText {
  text: string;
  tone?: Tone;
}

/** A titled block of text. Rows are wrapped, and it takes up to a third of the screen. */
export interface Panel {
  title: string;
  rows: readonly TonedText[];
  /**
   * It is the voice of the tour, and outranks all else on the screen. `pointsAt` is `alerts`, or
   * something that the open view knows.
   */
  caption?: { isQuestion: boolean; pointsAt: string | null };
}
