import type { Command, Result } from "../../commands/command.ts";
import { foldKey } from "../../site-file/yaml-schema.ts";
import { fileStem } from "../../text/file-names.ts";
import { plural } from "../../text/printable.ts";
import { UserError } from "../../text/user-error.ts";
import { builtInExercise, EXERCISES, loadScenario } from "../../training/catalogue.ts";
import { Rehearsal } from "../../training/rehearsal.ts";
import type { Work } from "../../world/work.ts";
import { type Draw, Variants } from "../host/assignments.ts";
import { latestAlike } from "../host/earlier-attempts.ts";
import type { Host } from "../host/host.ts";
import type { ScenarioRecord, SeatRecord } from "../host/records.ts";
import { checkStore, classCommand, STOPPED } from "./class-command.ts";
import { overviewOf } from "./overview.ts";
import { listSeats, readWho, seatChoices, waitsFor } from "./who.ts";

/** `ownFiles` are the instructor's scenarios, which can be named without their folder and ending. */
export function startCommand(host: Host, ownFiles: readonly string[]): Command {
  const { register, store } = host;
  const { files } = host.options;
  return classCommand({
    name: "class start",
    syntax: ["SCENARIO [WHO..] [-fresh] [-force]"],
    summary: "Give an exercise to the class or to some trainees, each in a variant of their own.",
    details: [
      "SCENARIO is a name or number from gioc train, or a file. A trainee gets the same variant each time, or with -fresh one that they have not had, as an unaided pass needs. It opens on its briefing, and latecomers get it too. Whoever never opens it has no mark for it. What was done in the last exercise stays recorded.",
    ],
    examples: [
      ["class start failed-line", "everyone begins exercise 3"],
      ["class start 3 -fresh", "again, on variants that nobody has seen"],
    ],
    complete(before) {
      if (before.length === 0) return [...ownFiles.map(fileStem), ...EXERCISES];
      return [...(before.length === 1 ? ["all"] : []), "-fresh", ...seatChoices(host)];
    },
    confirm(words) {
      words.drop("-fresh");
      words.take("an exercise");
      const atWork = readWho(words, host)
        .seats.map((seat) => overviewOf(host, seat))
        .filter(({ state, need }) => state === "working" && need !== "away")
        // An exercise that is left over from another day counts only if it has been taken up again.
        .filter(({ attempt, quietFor }) => attempt?.scenario.day === register.day || quietFor !== null);
      return atWork.length === 0
        ? null
        : `Take ${plural(atWork.length, "trainee")} out of an unfinished exercise?`;
    },
    *run(words): Work<Result> {
      words.drop("-force");
      const fresh = words.drop("-fresh") || undefined;
      const word = words.left > 0 ? words.take("") : "0";
      if (/^\d+$/.test(word) && !builtInExercise(word) && !ownFiles.some((file) => fileStem(file) === word)) {
        const choices = [...EXERCISES.map((name, i) => `${i + 1} ${name}`), ...ownFiles.map(fileStem)];
        throw new UserError(`name an exercise or a file; there are ${choices.join(", ")}`);
      }
      const { seats, isAll } = readWho(words, host);
      const own = ownFiles.find((file) => foldKey(fileStem(file)) === foldKey(word));
      const { name, scenario } = loadScenario(files, own ?? word);
      new Rehearsal(scenario, scenario.seed).verify({ solved: false });
      const { source, file, configuration: site, title } = scenario;

      // Every variant is drawn before any is given out, so that a bad one changes nothing.
      const variants = new Variants({ name, source, file, fresh }, register, files);
      const draws = new Map<SeatRecord, Draw>();
      const wanted = (): SeatRecord[] => (isAll ? register.taken : seats);
      const nextSeat = (): SeatRecord | undefined => wanted().find((seat) => !draws.has(seat));
      for (let seat = nextSeat(); seat; seat = nextSeat()) {
        const draw = variants.drawFor(seat);
        draws.set(seat, draw);
        // Whether a pass can be unaided depends on what the last go at this variant showed.
        const earlier = latestAlike(draw, seat, name);
        if (earlier && (yield* host.mirrors.catchUp([earlier])) === null) return STOPPED;
        if (yield draws.size / (wanted().length + 1)) return STOPPED;
      }

      checkStore(host);
      store.log({ kind: "scenario", name, source, file, site, fresh });
      const record = register.scenarios.at(-1) as ScenarioRecord;
      const ended = isAll && register.settings.paused ? ["The pause is over."] : [];
      if (isAll) host.change({ lesson: record.id, paused: false });
      for (const [seat, draw] of draws) {
        host.assign(seat, record, draw);
        // Past the point where it can be stopped, but a large class must not hold up the keyboard.
        yield 1;
      }
      store.flush();
      const here = [...draws.keys()].filter((seat) => !isAll || register.hasCome(seat));
      const whom =
        here.length > 0
          ? `Gave ${fresh ? "a fresh variant of " : ""}${title} to ${listSeats(host, here)}.`
          : "Nobody has joined yet.";
      return {
        rows: [
          isAll ? `${whom} Whoever joins from now on gets ${here.length > 0 ? "it too" : title}.` : whom,
          ...waitsFor(host, here),
          ...ended,
        ],
      };
    },
  });
}
