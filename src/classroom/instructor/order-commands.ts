import type { Command } from "../../commands/command.ts";
import type { Words } from "../../commands/words.ts";
import { UserError } from "../../text/user-error.ts";
import { CLASS_LIMITS } from "../common/limits.ts";
import type { Order } from "../common/messages.ts";
import type { Host } from "../host/host.ts";
import type { AttemptRecord, ScenarioRecord, SeatRecord } from "../host/records.ts";
import { changing, classCommand } from "./class-command.ts";
import { classExercise, exerciseCalled, exerciseChoices, isPartOf } from "./class-exercise.ts";
import { isSeat, listSeats, readAddressees, readWho, type Who, waitsFor, whoChoices } from "./who.ts";

const NO_EXERCISE = "nobody there is in an exercise; class start gives one";

/** The commands that seats obey. */
export function orderCommands(host: Host): Command[] {
  return [
    pacing(host, "pause", "Paused", "Stop the clock of every trainee or some, until class resume."),
    pacing(
      host,
      "resume",
      "Resumed",
      "End a pause. With no pause to end, start the clock of every trainee or some.",
    ),
    finishCommand(host),
    sayCommand(host),
  ];
}

function attemptsOf({ links }: Host, seats: readonly SeatRecord[]): AttemptRecord[] {
  return seats.flatMap((seat) => links.attemptOf(seat) ?? []);
}

const seatsOf = (attempts: readonly AttemptRecord[]): SeatRecord[] => attempts.map(({ seat }) => seat);

function give(host: Host, attempts: readonly AttemptRecord[], order: Order): void {
  for (const attempt of attempts) host.order(attempt, order);
}

function report(host: Host, done: string, seats: readonly SeatRecord[]): string[] {
  return seats.length > 0
    ? [`${done} ${listSeats(host, seats)}.`, ...waitsFor(host, seats)]
    : ["Nobody is there."];
}

function pacing(host: Host, kind: "pause" | "resume", done: string, summary: string): Command {
  return classCommand({
    name: `class ${kind}`,
    syntax: ["[WHO..]"],
    summary,
    complete: (before) => whoChoices(host, before),
    run(words) {
      words.drop("-force");
      const { seats, isAll } = readWho(words, host);
      const attempts = attemptsOf(host, seats);
      if (attempts.length === 0 && (!isAll || host.register.settings.lesson === null))
        throw new UserError(NO_EXERCISE);
      return changing(host, () => {
        if (isAll) host.change({ paused: kind === "pause" });
        give(host, attempts, { kind });
        return report(host, done, seatsOf(attempts));
      });
    },
  });
}

/** Whose exercise is to end. With no `exercise`, it is whichever each is in. */
function readEnding(words: Words, host: Host): Who & { exercise: ScenarioRecord | undefined } {
  const first = words.peek() ?? "";
  const named = isSeat(host, first) ? undefined : exerciseCalled(host, first);
  if (named) words.take("an exercise");
  const who = readWho(words, host);
  const usual = who.isAll ? classExercise(host) : undefined;
  return { ...who, exercise: named ?? (usual?.isForAll ? usual : undefined) };
}

/** Another go for someone who has been through the exercise is their own, as any other extra is. */
function isEndedWith(exercise: ScenarioRecord, attempt: AttemptRecord): boolean {
  const isDone = (other: AttemptRecord): boolean =>
    other.id < attempt.id && isPartOf(exercise, other) && other.concluded;
  return isPartOf(exercise, attempt) && !attempt.seat.attempts.some(isDone);
}

function finishCommand(host: Host): Command {
  const { register, links } = host;
  return classCommand({
    name: "class finish",
    syntax: ["[SCENARIO] [WHO..]"],
    summary: "Let the rest of the exercise's time pass, and give the debrief.",
    details: [
      "Alone, it ends the exercise that the class was given. Whoever has been given another carries on, and whoever has not opened it gets no mark. With names, it ends whatever those trainees are in. A number is a seat's, if there is such a seat.",
    ],
    complete: (before) => [
      ...whoChoices(host, before),
      ...(before.length === 0 ? exerciseChoices(host) : []),
    ],
    confirm(words) {
      // A seat's number may have been meant as the exercise's.
      const isNumber = /^\d+$/.test(words.peek() ?? "");
      const { seats, isAll, exercise } = readEnding(words, host);
      if (isAll) return `End ${exercise?.name ?? "the exercise"} for everyone${exercise ? " in it" : ""}?`;
      return isNumber ? `End the exercise for ${listSeats(host, seats)} alone?` : null;
    },
    run(words) {
      words.drop("-force");
      const { seats, isAll, exercise } = readEnding(words, host);
      const { lesson, paused } = register.settings;
      const isEnded = (attempt: AttemptRecord): boolean => !exercise || isEndedWith(exercise, attempt);
      const ending = attemptsOf(host, isAll ? register.taken : seats).filter(isEnded);
      const others = attemptsOf(host, seats).filter((attempt) => !isEnded(attempt));
      const endsLesson = isAll && lesson !== null && (!exercise || exercise.id === lesson);
      if (ending.length === 0 && !endsLesson)
        throw new UserError(exercise ? `nobody there is still in ${exercise.name}` : NO_EXERCISE);
      const missed = ending.filter(({ opened, seat }) => !opened && !links.isConnected(seat));
      const ended = ending.filter((attempt) => !missed.includes(attempt) && seats.includes(attempt.seat));
      return changing(host, () => {
        // A seat may have opened one just as its connection was lost, so those are ended too.
        give(host, [...ended, ...missed], { kind: "finish" });
        for (const attempt of ending) if (!attempt.opened) host.withdraw(attempt);
        if (endsLesson || (isAll && !exercise)) {
          host.change({ paused: false, lesson: null });
          if (paused) give(host, others, { kind: "resume" });
        }
        const blank = seatsOf(missed).filter((seat) => seats.includes(seat));
        const busy = seatsOf(
          others.filter((attempt) => attempt.scenario.day === register.day && !attempt.concluded),
        );
        return [
          ...(ended.length > 0
            ? report(host, "Ended the exercise of", seatsOf(ended))
            : ["Nobody was still in it."]),
          ...(blank.length > 0 ? [`Never opened it, so no mark: ${listSeats(host, blank)}.`] : []),
          ...(busy.length > 0 ? [`Carrying on with another: ${listSeats(host, busy)}.`] : []),
        ];
      });
    },
  });
}

function sayCommand(host: Host): Command {
  const { links } = host;
  return classCommand({
    name: "class say",
    syntax: ["WHO[, WHO..] TEXT"],
    summary: "Show a message on every trainee's console, or on some. An answer lowers their hands.",
    examples: [
      ["class say all Five more minutes", "tell everyone"],
      ["class say Ada, Bo Try exercise 7", "tell two"],
    ],
    complete: (before) => (before.length === 0 ? whoChoices(host, before) : []),
    run(words) {
      const { seats, isAll } = readAddressees(words, host);
      const text = words.text("the text of the message").trim();
      const { textLength } = CLASS_LIMITS;
      if (text === "") throw new UserError("the message is empty; say what they should know");
      if (text.length > textLength)
        throw new UserError(`the message is too long; the limit is ${textLength} characters`);
      return changing(host, () => {
        if (!isAll) for (const seat of seats) host.lowerHand(seat);
        const waiting = seats.filter((seat) => !links.attemptOf(seat) && links.isConnected(seat));
        const attempts = attemptsOf(host, seats);
        for (const seat of waiting) links.send(seat, { kind: "say", text });
        give(host, attempts, { kind: "say", text });
        return report(host, "Told", [...waiting, ...seatsOf(attempts)]);
      });
    },
  });
}
