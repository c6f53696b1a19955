export type ViewName = "lines" | "switchboard" | "traffic" | "alerts" | "inside" | "log" | "replies";

export type Tone = "plain" | "dim" | "good" | "bad" | "warning" | "accent";

/** A titled block of text. Rows are wrapped, and it takes up to a third of the screen. */
export interface Panel {
  title: string;
  rows: readonly { text: string; tone?: Tone }[];
}
