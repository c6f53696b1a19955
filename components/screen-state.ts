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
  /** The commands that it calls for, which come first among a touch screen's buttons. */
  commands?: readonly string[];
  /**
   * It is the voice of the tour, and outranks all else on the screen. `pointsAt` is `alerts`, or
   * something that the open view knows.
   */
  caption?: { isQuestion: boolean; pointsAt: string | null };
}

/** A question of an exercise, before or after it is answered. */
export interface QuestionCard {
  title: string;
  text: string;
  /** `answer` is what is typed for it. */
  choices: readonly { answer: string; text: string }[];
  /** The numbers of the lines that are listed with it. */
  lines: readonly number[];
  areLinesChoices: boolean;
  /** Null until it is answered. */
  verdict: { given: string | null; right: string | null; text: string; reasons: readonly string[] } | null;
}
