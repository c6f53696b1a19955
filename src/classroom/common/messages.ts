import * as z from "zod/mini";
import type { Configuration } from "../../../sim/configuration.ts";
import { TIME } from "../../recording/header-schema.ts";
import { CLASS_LIMITS } from "./limits.ts";

/**
 * What a seat and the host say to each other. Every message tells how things stand rather than what has
 * changed, and every list says where it starts, so one that is lost, repeated or late does no harm.
 */
export const PROTOCOL = 2;

const count = z.int().check(z.gte(0));
const text = z.string().check(z.maxLength(CLASS_LIMITS.textLength));

/**
 * One thing that happened at a seat, once its clock had reached `time`: the trainee typed a command, the
 * seat obeyed the next of the instructor's orders, or the debrief was given. With none of these, time passed.
 */
export const STEP = z.object({
  time: TIME,
  /** The clock was running, as some replies say. */
  running: z.optional(z.literal(true)),
  command: z.optional(text),
  /** Of the language, when the command was typed. The first, unless given. */
  edition: z.optional(count),
  order: z.optional(count),
  debrief: z.optional(z.literal(true)),
});
export type Step = z.output<typeof STEP>;

/** What the instructor has a seat do. The seat says when it did, and cannot make one up. */
export const ORDER = z.discriminatedUnion("kind", [
  z.object({ kind: z.enum(["pause", "resume", "finish"]) }),
  z.object({ kind: z.enum(["say", "do"]), text }),
]);
export type Order = z.output<typeof ORDER>;

/** All that it takes to set up one trainee's exercise, with no file to read. */
export const ASSIGNMENT = z.object({
  name: z.string(),
  source: z.string(),
  variant: count,
  /** How often the seat has had this exercise before, and whether it was shown this variant's answers. */
  earlier: z.optional(z.object({ sittings: count, seen: z.boolean() })),
  /** It is checked where it is used, as a recording's is. */
  site: z.custom<Configuration>((site) => typeof site === "object" && site !== null),
});
export type Assignment = z.output<typeof ASSIGNMENT>;

const FROM_SEAT = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal("hello"),
    protocol: count,
    code: text,
    /** Null asks which names there are to pick from. */
    name: z.nullable(text),
    /** The seat's own secret, by which it is known again. */
    key: z.string().check(z.minLength(16), z.maxLength(100)),
    /** Whether to take the seat from another connection that has the same key. */
    takeOver: z.boolean(),
    /** Whether to ask the instructor for the seat of that name, if another key has it. */
    claim: z.optional(z.enum(["always", "if-away"])),
    /** The attempt that the seat is in, or has work of. */
    attempt: z.optional(count),
  }),
  /** Frees the seat's name. The answer is the refusal `removed`. */
  z.object({ kind: z.literal("leave") }),
  z.object({
    kind: z.literal("report"),
    /** The attempt that the seat is in, and how many of its orders it has. */
    attempt: z.nullable(count),
    orders: count,
    work: z.nullable(z.object({ attempt: count, from: count, steps: z.array(STEP) })),
    /** A hand raised, or with null text lowered, that the host has not yet heard of. */
    hand: z.nullable(z.object({ number: count, text: z.nullable(text) })),
  }),
]);
export type FromSeat = z.output<typeof FROM_SEAT>;
export type Hello = Extract<FromSeat, { kind: "hello" }>;
export type Report = Extract<FromSeat, { kind: "report" }>;

const REFUSALS = ["code", "name", "taken", "removed", "elsewhere", "closed", "busy"] as const;

const FROM_HOST = z.discriminatedUnion("kind", [
  /** With `takesOthers` there is no roster, and any name will do. */
  z.object({ kind: z.literal("names"), names: z.array(z.string()), takesOthers: z.boolean() }),
  /** The seat has been asked for, and the instructor has yet to answer. */
  z.object({ kind: z.literal("asked"), name: z.string(), request: count }),
  /** The connection closes next. Only after `busy` is it worth trying again. */
  z.object({ kind: z.literal("refused"), why: z.enum(REFUSALS), reason: z.string() }),
  z.object({
    kind: z.literal("seated"),
    name: z.string(),
    hand: count,
    attempt: z.nullable(
      z.object({
        id: count,
        assignment: ASSIGNMENT,
        steps: z.array(STEP),
        stored: count,
        orders: z.array(ORDER),
      }),
    ),
  }),
  z.object({
    kind: z.literal("status"),
    /** This many of the attempt's steps are on the host's disk. */
    stored: z.nullable(z.object({ attempt: count, count })),
    orders: z.nullable(z.object({ attempt: count, from: count, list: z.array(ORDER) })),
    /** The number of the latest hand that the host has heard of. */
    hand: count,
    watched: z.boolean(),
  }),
  /** For a seat with no exercise, where there is no recording to put it in. */
  z.object({ kind: z.literal("say"), text }),
  /** The host cannot store anything for now. */
  z.object({ kind: z.literal("trouble"), reason: z.string() }),
]);
export type FromHost = z.output<typeof FROM_HOST>;
export type NameList = Omit<Extract<FromHost, { kind: "names" }>, "kind">;
export type Refusal = Omit<Extract<FromHost, { kind: "refused" }>, "kind">;

/** Null for text that is not JSON of this shape. */
export function readJson<Value>(schema: z.core.$ZodType<Value>, json: string): Value | null {
  try {
    return z.parse(schema, JSON.parse(json));
  } catch {
    return null;
  }
}

export const readFromSeat = (json: string): FromSeat | null => readJson(FROM_SEAT, json);
export const readFromHost = (json: string): FromHost | null => readJson(FROM_HOST, json);

/** One end of a connection that carries whole messages. */
export interface Link {
  send(message: string): void;
  /** What has been sent still arrives. */
  close(): void;
}

export interface LinkListener {
  received(message: string): void;
  closed(): void;
}

/** The characters of the commands among these steps. */
export function typedIn(steps: readonly Step[]): number {
  return steps.reduce((sum, { command = "" }) => sum + command.length, 0);
}
