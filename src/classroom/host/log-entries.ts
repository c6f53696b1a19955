import * as z from "zod/mini";
import { FileError } from "../../text/user-error.ts";
import { ASSIGNMENT, ORDER, readJson, STEP } from "../common/messages.ts";

export const LOG_FILE = "class.log";
export const LOG_VERSION = 2;

const id = z.int().check(z.gte(0));
const { name, source, variant, earlier, site } = ASSIGNMENT.shape;

const SETTINGS = z.object({
  /** The scenario that a latecomer gets. */
  lesson: z.nullable(id),
  paused: z.boolean(),
  locked: z.boolean(),
  namesShown: z.boolean(),
  port: z.nullable(id),
});
export type Settings = z.output<typeof SETTINGS>;

/** The class's log has a line for each change. Seats, scenarios and attempts are numbered from 0 as they come. */
const ENTRY = z.discriminatedUnion("kind", [
  /** The first line. It comes again where a later gioc takes the log over, so that an earlier one stops there. */
  z.object({ kind: z.literal("class"), version: id, code: z.string() }),
  z.object({ kind: z.literal("settings"), settings: SETTINGS }),
  /** A new day, and an empty room. With `carriesOn`, the day's first date in a log that had none. */
  z.object({
    kind: z.literal("sitting"),
    date: z.string().check(z.regex(/^\d{4}-\d\d-\d\d$/)),
    began: z.number(),
    carriesOn: z.optional(z.boolean()),
  }),
  z.object({ kind: z.literal("present"), seat: id }),
  /** With `absorbs`, that other seat's work becomes this one's. */
  z.object({ kind: z.literal("rename"), seat: id, name, absorbs: z.optional(id) }),
  /** With a null key the name is free to be taken again. */
  z.object({ kind: z.literal("seat"), seat: id, name, key: z.nullable(z.string()) }),
  z.object({ kind: z.literal("hand"), seat: id, number: id, text: z.nullable(z.string()) }),
  /** With `fresh`, nobody is given a variant that they have had. */
  z.object({
    kind: z.literal("scenario"),
    name,
    source,
    file: z.string(),
    site,
    fresh: z.optional(z.boolean()),
  }),
  z.object({
    kind: z.literal("attempt"),
    seat: id,
    scenario: id,
    variant,
    earlier,
    site,
    file: z.string().check(z.regex(/^[^/\\]+\.jsonl$/)),
  }),
  /** Steps show that an attempt was opened too, and in version 1 nothing else does. */
  z.object({ kind: z.literal("opened"), attempt: id }),
  z.object({ kind: z.enum(["withdrawn", "concluded"]), attempt: id }),
  z.object({ kind: z.literal("order"), attempt: id, order: ORDER }),
  z.object({ kind: z.literal("steps"), attempt: id, steps: z.array(STEP) }),
  /** The attempt's recording holds this many steps and is on the disk, so it need not be made again. */
  z.object({ kind: z.literal("sealed"), attempt: id, count: id }),
]);
export type LogEntry = z.output<typeof ENTRY>;

/** Hands on each entry of a log's whole lines. `apply` returns false for one that refers to nothing. */
export function readLog(text: string, file: string, apply: (entry: LogEntry) => boolean): void {
  text
    .split("\n")
    .slice(0, -1)
    .forEach((line, i) => {
      const refuse = (message: string): never => {
        throw new FileError([{ file, line: i + 1, message }]);
      };
      const entry = readJson(ENTRY, line);
      if (entry?.kind === "class" && entry.version > LOG_VERSION)
        refuse("this class was made by a later gioc; update gioc");
      if (entry && (i > 0 || entry.kind === "class") && apply(entry)) return;
      refuse(
        i === 0
          ? "this is not the log of a class; give gioc class another folder"
          : "this line is damaged; keep only the lines before it, or give gioc class another folder",
      );
    });
}
