import type { Configuration, LineType } from "../../sim/configuration.ts";
import type { About } from "../../sim/kernel/events.ts";
import type { Ending, FaultKind, Step } from "../../sim/vocabulary.ts";
import { lineName } from "../text/line-names.ts";
import { personOf } from "../text/person-names.ts";
import { plural } from "../text/printable.ts";
import { type Frame, isPassing, type Scene } from "./story.ts";

/** What a sentence may speak of. */
interface Cast extends About {
  frame: Frame;
  line: string;
  /** The caller, as the subject of a sentence and elsewhere in one. */
  Who: string;
  who: string;
  number: string;
  hasDataSet: boolean;
}

const FAULTS: Record<FaultKind, (cast: Cast) => string> = {
  "channel-error": ({ line }) => `The GIOC's channel for ${line} breaks down.`,
  "no-response": ({ line }) => `The GIOC's channel for ${line} stops taking orders. Nothing shows that yet.`,
  "ring-no-answer": ({ line }) => `${line} stops answering calls. The computer cannot tell.`,
  noisy: ({ line }) => `The wire of ${line} begins to crackle. The computer cannot tell.`,
};

const ENDINGS: Record<Ending, string> = {
  logout: "The user has logged out",
  hangup: "The call has ended",
  "wrong-terminal": "The terminal is of the wrong kind",
  "login-failed": "The login has failed",
  "login-timeout": "Nobody has logged in",
  allotment: "The user's time is up",
  bump: "The operator has bumped the user",
  shutdown: "The system is shutting down",
  "line-taken": "Its line has been taken",
  stalled: "It never asked for its line",
};

const WAKEUPS: Record<string, string> = {
  "dial-up": "a call has come",
  "turn-on": "a terminal has been switched on",
  return: "a user has finished",
  error: "a line has failed",
  release: "a lost line is free",
  recovery: "a line takes orders again",
};

function allocation({ line, who, process }: Cast): string {
  if (process === "rival") return `The rival has asked first, so the Reserver gives it ${line}.`;
  if (process === "service") return `The Reserver gives ${line} back to the service.`;
  return `The new group asks for ${line}, and the Reserver hands it over. The line now belongs to ${who}.`;
}

function refusal({ line, who, process }: Cast): string {
  if (process === "rival") return `The Reserver refuses the rival: ${line} is held for ${who}.`;
  return `${process === "service" ? "The service" : "The new group"} asks for ${line}, but the rival has it.`;
}

function execution({ line, hasDataSet }: Cast): string {
  if (hasDataSet) return `The GIOC carries out the command words on the channel of ${line}.`;
  return `The GIOC carries them out. ${line} has no data set to switch, so the service just notes its status.`;
}

const SENTENCES: Record<Step, (cast: Cast) => string> = {
  dial: ({ Who, number }) => `${Who} dials ${number}, one of the computer's telephone numbers.`,
  "switch-on": ({ Who, line }) => `${Who} switches on the terminal that is wired to ${line}.`,
  "in-use": ({ Who, line }) => `${Who} comes to the terminal of ${line}, and finds it in use.`,
  hunt: ({ line }) => `${line} is free, so the telephone exchange (the PBX) rings it.`,
  busy: ({ who, frame: { hunt }, line }) =>
    hunt
      ? `No line is free, so the PBX gives ${who} a busy signal. The call never reaches the computer.`
      : `The data set of ${line} is set to busy, so ${who} gets no connection.`,
  answer: ({ line }) => `The data set of ${line}, a modem, answers. Typing can now pass along the wire.`,
  "no-answer": ({ line, who }) =>
    `Nothing answers on ${line}. The computer does not know that ${who} is there.`,
  arrival: ({ line }) =>
    `The GIOC, where all the lines meet, notices someone on ${line} and interrupts the computer.`,
  interrupt: ({ process }) =>
    process === "group"
      ? "The interrupt handler finds the connection gone, and wakes the user's process group."
      : "The interrupt handler sees why, and sends a wakeup to the Answering Service.",
  wakeup: ({ channel = "" }) =>
    `The Answering Service was asleep, and used no time. It is woken: ${WAKEUPS[channel] ?? "the operator wants something"}.`,
  "wake-operator": () => "The operator's process is woken to read it.",
  ignore: ({ line }) => `${line} is closed, so the service takes no notice and goes back to sleep.`,
  "create-group": ({ who }) =>
    `The service makes a process group for ${who}: a share of the computer of their own.`,
  hold: ({ line, who }) => `The service lets go of ${line}, but has the Reserver hold it for ${who}.`,
  free: ({ line }) => `The service lets go of ${line}. With no hold, it is there for whoever asks first.`,
  allocate: allocation,
  refuse: refusal,
  "rival-asks": ({ line }) => `A rival, some other program, asks the Reserver for ${line}.`,
  "rival-takes": ({ line, who }) => `The rival uses ${line} for its own work, and ${who} loses the call.`,
  "rival-leaves": ({ line }) => `The rival has done with ${line}, and gives it back.`,
  greet: ({ who }) => `The group checks the terminal, and greets ${who}. The service is asleep again.`,
  login: ({ Who }) => `${Who} types a name and a password, and is logged in.`,
  message: ({ who, frame: { state, paper } }) =>
    state?.fault === "noisy"
      ? `A message goes out to ${who}, and the noise garbles it: ${paper.at(-1)}`
      : `A message is typed out on the paper in front of ${who}.`,
  logout: ({ Who }) => `${Who} types logout.`,
  "hang-up": ({ Who }) => `${Who} ends the call.`,
  noise: ({ line }) => `The noise on ${line} breaks the connection. To the computer it is just a hang-up.`,
  "group-ends": ({ ending = "logout" }) =>
    `${ENDINGS[ending]}, so the process group ends and tells the service.`,
  "destroy-group": ({ line }) => `The service clears the group away, and asks the Reserver for ${line} back.`,
  command: ({ command }) => `The operator types ${command}.`,
  request: () => "The request is written in the shared segment, a piece of memory that both sides can read.",
  "read-request": () => "Line Management, a part of the service, reads the request.",
  want: ({ line, status }) =>
    `Line Management wants ${line} ${status === "on-hook" ? "on-hook, ready to answer" : "off-hook, closed"}. It does not know how.`,
  pending: ({ line, status }) =>
    `${line} is in use, so Line Management only notes ${status} for when it is free.`,
  interface: ({ line }) => `It asks the interface module for the kind of wiring that ${line} has.`,
  build: ({ words = [] }) => `The GIM looks up the command words for that: ${words.join(", ")}.`,
  execute: execution,
  "no-response": ({ line }) => `The channel of ${line} ignores the command words, and stays as it was.`,
  "set-data-set": ({ line, frame: { state } }) =>
    state?.dataSet === "busy"
      ? `The word set-busy switches the data set of ${line} to busy. It will take no calls.`
      : `The word set-auto-answer switches the data set of ${line} to answer calls.`,
  reply: () => "The reply is written in the shared segment.",
  "read-reply": () => "The operator reads the reply.",
  "channel-error": ({ line }) => `The GIOC finds the error on ${line}, and interrupts the computer.`,
  disable: ({ line }) => `Line Management gives up on ${line}, and classes it as disabled.`,
  alert: () => "An alert is written in the shared segment.",
  "read-alert": ({ line }) => `The operator is told that ${line} is disabled.`,
  fault: (cast) =>
    cast.frame.state?.fault ? FAULTS[cast.frame.state.fault](cast) : `${cast.line} is mended.`,
};

/** The type of the scene's line, or else the one that was dialled, or else the site's first. */
export function typeIn({ lines, lineTypes }: Configuration, { line, dialled }: Scene): LineType {
  const wanted = line === null ? dialled : lines[line]?.type;
  return lineTypes.find(({ name }) => name === wanted) ?? (lineTypes[0] as LineType);
}

/** Without the project. */
export function callerIn({ caller }: Scene): string | null {
  const user = caller?.name ?? null;
  return user && personOf(user);
}

function passing(configuration: Configuration, { hunt }: Frame): string {
  const { line = 0, state } = hunt?.lines[hunt.at] ?? {};
  const earlier =
    hunt?.at === 0 && hunt.skipped > 0 ? `The PBX has passed ${plural(hunt.skipped, "line")}. ` : "";
  return `${earlier}${lineName(configuration, line)} is ${state}, so the telephone exchange tries the next line.`;
}

/** What is happening, for someone who has never met the system. A rare hop keeps its module's own words. */
export function sentenceOf(configuration: Configuration, frame: Frame): string {
  const { hop, line, state } = frame;
  if (isPassing(frame)) return passing(configuration, frame);
  if (hop.step === null) return hop.text;
  const name = callerIn(frame);
  return SENTENCES[hop.step]({
    ...hop.about,
    frame,
    line: line === null ? "the line" : lineName(configuration, line),
    Who: name ?? "A caller",
    who: name ?? "the caller",
    number: typeIn(configuration, frame).number ?? "",
    hasDataSet: Boolean(state?.dataSet),
  });
}
