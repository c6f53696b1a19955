import type { Limits } from "../../session/limits.ts";
import type { Session } from "../../session/session.ts";
import type { World } from "../../world/world.ts";
import { questionRows } from "./question-text.ts";
import type { Quiz } from "./quiz.ts";

/** Gives the open question to programs in every reply. A script's text has it once, and a console shows it itself. */
export function questionPostscript(session: Session, quiz: Quiz): Limits["postscript"] {
  let printed: { index: number; world: World } | null = null;
  return (isRefusal) => {
    const { open } = quiz;
    if (open === null) return null;
    const { text, choices } = open.question;
    const data = { question: { text, choices: choices?.map((choice) => choice.text) ?? null } };
    const isPrinted = printed?.index === open.index && printed.world === session.world;
    if (session.pace.driven || isRefusal || isPrinted) return { rows: [], data };
    printed = { index: open.index, world: session.world };
    return { rows: questionRows(open), data };
  };
}
