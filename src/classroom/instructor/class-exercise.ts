import type { Words } from "../../commands/words.ts";
import { foldKey } from "../../site-file/yaml-schema.ts";
import { fileStem } from "../../text/file-names.ts";
import { groupBy } from "../../text/group-by.ts";
import { quoted } from "../../text/printable.ts";
import { UserError } from "../../text/user-error.ts";
import { builtInExercise } from "../../training/catalogue.ts";
import type { Host } from "../host/host.ts";
import type { AttemptRecord, ScenarioRecord } from "../host/records.ts";

// An exercise of the class's is known by the `class start` that began it. Whoever was given the same one
// afterwards, such as a latecomer, is part of it too.

function onLatestDay(givings: readonly ScenarioRecord[]): ScenarioRecord[] {
  return givings.filter(({ day }) => day === givings.at(-1)?.day);
}

/** The latest time that the whole class was given it, or else the first time on the latest day that anyone was. */
export function exerciseCalled({ register }: Host, word: string): ScenarioRecord | undefined {
  const called = (wanted: string): ScenarioRecord[] =>
    register.scenarios.filter(({ name }) => foldKey(name) === foldKey(wanted));
  const givings = [word, builtInExercise(word) ?? fileStem(word)]
    .map(called)
    .find(({ length }) => length > 0);
  return givings && (givings.findLast(({ isForAll }) => isForAll) ?? onLatestDay(givings)[0]);
}

/** The last that the whole class was given. On a day when only some were given any, the one that most were. */
export function classExercise({ register }: Host): ScenarioRecord | undefined {
  const givings = onLatestDay(register.scenarios);
  const forAll = givings.findLast(({ isForAll }) => isForAll);
  if (forAll) return forAll;
  const attempts = register.attempts.filter(({ scenario }) => givings.includes(scenario));
  const [commonest] = groupBy(attempts, ({ scenario }) => scenario.name).sort((a, b) => b.length - a.length);
  return commonest?.[0].scenario;
}

/** The rest of a command as `[SCENARIO]`. */
export function readExercise(words: Words, host: Host): ScenarioRecord {
  const word = words.left > 0 ? words.take("an exercise") : null;
  words.end();
  const exercise = word === null ? classExercise(host) : exerciseCalled(host, word);
  if (exercise) return exercise;
  const given = exerciseChoices(host);
  if (word === null || given.length === 0)
    throw new UserError("nobody has had an exercise; class start gives one");
  throw new UserError(`the class has not been given ${quoted(word)}; it has had ${given.join(", ")}`);
}

export function isPartOf(exercise: ScenarioRecord, { scenario }: AttemptRecord): boolean {
  return scenario.name === exercise.name && scenario.id >= exercise.id;
}

/** For each seat that has opened it, its attempts in the order given. */
export function attemptsAt({ register }: Host, exercise: ScenarioRecord): AttemptRecord[][] {
  const attempts = register.attempts.filter((attempt) => attempt.opened && isPartOf(exercise, attempt));
  return groupBy(attempts, ({ seat }) => String(seat.id));
}

/** The latest first. */
export function exerciseChoices({ register }: Host): string[] {
  return [...new Set(register.scenarios.map(({ name }) => name).reverse())];
}
