import * as z from "zod/mini";
import type { Millis } from "../../sim/vocabulary.ts";
import { formatDuration, parseDuration } from "../text/duration.ts";
import { printable, quoted } from "../text/printable.ts";
import { advice, nearest } from "../text/suggest.ts";
import { UserError } from "../text/user-error.ts";
import { MAX_PROBLEMS } from "./problems.ts";
import { isMapping } from "./yaml-tree.ts";

// Schemas for YAML whose scalars are all text. They mix freely with zod's own.

export type Shape = Record<string, z.core.$ZodType>;
export type Fields<S extends Shape> = z.output<z.ZodMiniObject<S, z.core.$strict>>;

const NOTHING = /^(~|null|Null|NULL)$/;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** `Calls per hour`, `calls-per-hour` and `callsPerHour` are all `calls_per_hour`. */
export function foldKey(key: string): string {
  return key.length > 100 ? key : key.toLowerCase().replace(/[\s_-]/g, "");
}

/** A mapping with these keys and no others, in any letter case. A key with no value counts as left out. */
export function mapping<S extends Shape>(shape: S): z.ZodMiniType<Fields<S>> {
  const keys = Object.keys(shape);
  const byFolded = new Map(keys.map((key) => [foldKey(key), key]));
  const wanted = Object.entries(shape).map(([key, schema]) => {
    const leftOut = parse(schema, undefined);
    return { key, schema, isOptional: leftOut.success && leftOut.data === undefined };
  });
  // A transform, not a pipe into z.object, so that a wrong key does not hide the faults of the others.
  return z.transform((data: unknown, context) => {
    const complain = (path: string[], message: string): void =>
      void context.issues.push({ code: "custom", input: data, path, message, params: { aboutKey: true } });
    if (!isMapping(data)) {
      context.issues.push({ code: "invalid_type", expected: "object", input: data });
      return z.NEVER;
    }
    const given = new Map<string, unknown>();
    const misspelt = new Set<string | null>();
    for (const written of Object.keys(data).slice(0, keys.length + MAX_PROBLEMS)) {
      const key = Object.hasOwn(shape, written) ? written : byFolded.get(foldKey(written));
      if (key === undefined) {
        misspelt.add(nearest(written, keys));
        complain([written], `unknown key ${quoted(written)}${keyAdvice(written, keys)}`);
      } else if (given.has(key)) complain([written], `${key} is given twice; keep one`);
      else given.set(key, data[written]);
    }
    const fields: Record<string, unknown> = {};
    for (const { key, schema, isOptional } of wanted) {
      const value = given.get(key);
      if (value === undefined && (isOptional || misspelt.has(key))) continue;
      const result = parseField(schema, value);
      if (result.success) fields[key] = result.data;
      for (const issue of result.error?.issues ?? []) {
        context.issues.push({ ...issue, path: [key, ...issue.path] } as z.core.$ZodRawIssue);
      }
    }
    return fields as Fields<S>;
  });
}

/** `null` and `~` mean nothing where nothing is allowed, and elsewhere are names like any other. */
export function parseField<T>(schema: z.core.$ZodType<T>, value: unknown): z.core.util.SafeParseResult<T> {
  const isNothing =
    typeof value === "string" && NOTHING.test(value) && z.safeParse(schema, undefined).success;
  return parse(schema, value === "" || isNothing ? undefined : value);
}

export function parse<T>(schema: z.core.$ZodType<T>, value: unknown): z.core.util.SafeParseResult<T> {
  return z.safeParse(schema, value);
}

/** A single value that `read` turns into something, or refuses by throwing a UserError. */
export function scalar<T>(read: (text: string) => T): z.ZodMiniType<T> {
  return z.pipe(
    z.string(),
    z.transform((text, context) => {
      try {
        return read(text.trim());
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        context.issues.push({ code: "custom", input: text, message: error.message });
        return z.NEVER;
      }
    }),
  );
}

/** One row of text that is safe to show as it is. */
export function shortText(most: number): z.ZodMiniType<string> {
  return scalar((text) => {
    if (text.length > 2 * most || [...text].length > most) {
      throw new UserError(`${quoted(text)} is too long; the limit is ${most} characters`);
    }
    return printable(text);
  });
}

export function number(least: number, most: number): z.ZodMiniType<number> {
  return scalar((text) => within(text, toNumber(text), least, most));
}

export function integer(least: number, most: number): z.ZodMiniType<number> {
  return scalar((text) => {
    const value = within(text, toNumber(text), least, most);
    if (!Number.isInteger(value)) throw new UserError(`${quoted(text)} is not a whole number`);
    return value;
  });
}

/** The `version` of a file format whose newest is `newest`. */
export function formatVersion(newest: number): z.ZodMiniType<number> {
  return scalar((text) => {
    const version = Number(text);
    if (Number.isInteger(version) && version >= 1 && version <= newest) return version;
    throw new UserError(`this gioc reads version ${newest}, not ${quoted(text)}; correct it or update gioc`);
  });
}

/** From 0 to 1, or a percentage. */
export function share(): z.ZodMiniType<number> {
  return scalar((text) => {
    const value = text.endsWith("%") ? toNumber(text.slice(0, -1).trim()) / 100 : toNumber(text);
    if (value >= 0 && value <= 1) return value;
    throw new UserError(`${quoted(text)} is not a share; write 0 to 1, as in 0.02, or 0% to 100%`);
  });
}

export function duration(least: Millis = 0, most?: Millis): z.ZodMiniType<Millis> {
  return scalar((text) => {
    const length = parseDuration(text, most);
    if (length >= least) return length;
    throw new UserError(`${quoted(text)} is too short; the least is ${formatDuration(least)}`);
  });
}

export function oneOf<const T extends string>(choices: readonly T[]): z.ZodMiniType<T> {
  return scalar((text) => {
    const choice = choices.find((candidate) => foldKey(candidate) === foldKey(text));
    if (choice === undefined) throw new UserError(`${quoted(text)} is not known${advice(text, choices)}`);
    return choice;
  });
}

/** A single value or a list of them, as a list. */
export function oneOrMore(most = 1000): z.ZodMiniType<string[]> {
  // Formatting a number loads the tables of every locale, which a launch can do without.
  const tooLong = (): string => `the list is too long; the limit is ${most.toLocaleString("en-US")} items`;
  return z.pipe(
    z.transform((data: unknown, context) => {
      if (!Array.isArray(data)) return typeof data === "string" ? [data] : data;
      if (data.length > most) context.issues.push({ code: "custom", input: data, message: tooLong() });
      // zod would describe every faulty item, though only so many are shown.
      const firstFaulty = data.findIndex((item) => typeof item !== "string");
      return firstFaulty < 0 ? data : data.slice(0, firstFaulty + MAX_PROBLEMS);
    }),
    z.array(z.string()).check(z.minLength(1, "the list is empty; fill it in")),
  );
}

/** `true` or `yes`, `false` or `no`. */
export function flag(): z.ZodMiniType<boolean> {
  return z.pipe(
    oneOf(["true", "false", "yes", "no"]),
    z.transform((word) => word === "true" || word === "yes"),
  );
}

function keyAdvice(written: string, keys: string[]): string {
  // In braces, `type:1050` is one word, and the comma of `0,5` starts a new key.
  if (/:\S/.test(written)) return "; put a space after the colon";
  if (/^\d+$/.test(written)) return "; write numbers with no comma, and decimals with a point";
  return advice(written, keys) || `; use one of ${keys.join(", ")}`;
}

function toNumber(text: string): number {
  if (NUMBER.test(text)) return Number(text);
  throw new UserError(`${quoted(text)} is not a number; write it like 20 or 0.5`);
}

function within(text: string, value: number, least: number, most: number): number {
  if (value >= least && value <= most) return value;
  const [from, to] = [least, most].map((limit) => limit.toLocaleString("en-US"));
  throw new UserError(`${quoted(text)} is out of range; the limits are ${from} and ${to}`);
}
