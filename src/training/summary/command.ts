import type { Millis } from "../../../sim/vocabulary.ts";
import { isDown } from "../../commands/availability.ts";
import type { Command, Result } from "../../commands/command.ts";
import type { Session } from "../../session/session.ts";
import type { Work } from "../../world/work.ts";
import { summarise, summariseUnasked } from "./summarise.ts";
import type { Summary } from "./summary.ts";
import { PAR_IS, summaryRows } from "./summary-text.ts";

export const ASK_FOR_IT = "Type summary for the shift's figures beside par. They take a while to work out.";

function resultOf(summary: Summary, session: Session): Result {
  const { figures, par, costs } = summary;
  return { rows: summaryRows(summary, session.configuration), data: { figures, par, costs } };
}

/** With no session it is only explained, and refused. In an exercise, `begin` is when the trainee sat down. */
export function summaryCommand(session: Session | null, begin: Millis = 0): Command {
  return {
    name: "summary",
    also: ["par", "shift", "review", "results"],
    syntax: [""],
    summary: "Say how the shift has gone, and what cost the most callers.",
    details: [
      `It gives the shift's figures beside par: ${PAR_IS}. The end of a shutdown gives them too, and an exercise keeps them for its debrief.`,
      "Until the system is down it counts only the faults that have been found. It simulates the shift twice more; on the console, Esc or Ctrl-C stops it.",
    ],
    examples: [],
    needs: "nothing",
    paged: true,
    unavailable({ now }) {
      if (session === null) return "summary is not available here";
      return session.limits && now < session.horizon
        ? "an exercise keeps its summary for the debrief; type objectives to see how it is going"
        : null;
    },
    *run(words, world): Work<Result> {
      words.end();
      const site = session as Session;
      const summary = yield* summarise(site, { begin, interim: !isDown(world) && site.limits === null });
      return summary ? resultOf(summary, site) : { rows: ["Stopped, with no summary."] };
    },
  };
}

/** Gives a session `summary`, and adds it to the reply of the command during which the system goes down. */
export function addSummary(session: Session): void {
  session.commands.add({ commands: [summaryCommand(session)] });
  session.setEpilogue(function* (): Work<Result> {
    if (session.limits) return { rows: [] };
    const summary = yield* summariseUnasked(session, 0);
    if (summary === null) return { rows: [ASK_FOR_IT] };
    const { rows, data } = resultOf(summary, session);
    return { rows: ["", ...rows], data };
  });
}
