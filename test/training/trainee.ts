import { newSession } from "../../src/activities/site.ts";
import { nodeFiles } from "../../src/node/files.ts";
import { loadScenario } from "../../src/training/catalogue.ts";
import { checkScenario } from "../../src/training/check-scenario.ts";
import { Exercise } from "../../src/training/exercise.ts";
import { parseScenario } from "../../src/training/scenario.ts";

/** A ten-minute scenario from 08:01 on a site with no callers or faults of its own. `parts` replace its keys. */
export function written(parts = {}) {
  return JSON.stringify(
    {
      title: "Test",
      briefing: "Do it.",
      length: "10m",
      site: {
        lines: [
          { names: "tty100-tty103", type: "1050" },
          { names: "tty110-tty111", type: "tty37" },
        ],
        faults: { mean_repair: "2m" },
      },
      objectives: [{ goal: "Open all", are: "open", by: "5m" }],
      solution: [],
      ...parts,
    },
    null,
    1,
  );
}

/** An exercise, built in or `written`, at the point where the trainee sits down. */
export function sit(which, { seed, variant, beforeBoot, ...options } = {}) {
  const { name, scenario } =
    typeof which === "string"
      ? loadScenario(nodeFiles, which, variant)
      : { name: "test", scenario: parseScenario(written(which), "test.yaml", { files: nodeFiles, variant }) };
  const session = newSession({ ...scenario, seed: seed ?? scenario.seed });
  const exercise = new Exercise(session, { name, scenario, trainee: null, ...options });
  beforeBoot?.(session, { name, variant: scenario.variant, source: scenario.source });
  session.boot();
  /** A bare duration such as `5m` lets that much time pass, and a number lets it pass until then. A refusal fails the test. */
  const type = (...commands) => {
    let reply = null;
    for (const command of commands) {
      const text = typeof command === "number" ? `${(command - session.now) / 1000}s` : command;
      reply = session.execute(/^\d/.test(text) ? `sim advance ${text}` : text);
      if (!reply.ok) throw new Error(`${command}: ${reply.rows.join(" ")}`);
    }
    return reply;
  };
  return {
    session,
    scenario,
    exercise,
    type,
    /** Types the commands, lets the rest of the time pass, and gives the debrief. */
    play(...commands) {
      type(...commands, "finish");
      return exercise.debrief();
    },
  };
}

/** As `gioc check` does it, with the rows joined. */
export function check(source, variants) {
  const { rows, warnings } = checkScenario(
    (variant) => parseScenario(source, "s.yaml", { files: nodeFiles, variant }),
    variants,
  );
  return { summary: rows.join(" "), warnings };
}

/** The model solution as a trainee would type it. */
export function typedSolution({ solution }) {
  return solution.flatMap(({ time, command }) => [time, command]);
}

export const missed = ({ objectives }) => objectives.filter(({ met }) => !met).map(({ goal }) => goal);
