import { formatDuration } from "../text/duration.ts";
import { plural } from "../text/printable.ts";
import { UserError } from "../text/user-error.ts";
import { readGrace } from "./arguments.ts";
import type { Command, PortableCommand } from "./command.ts";
import { afterGrace, loggedIn } from "./users.ts";

const RETURNED = "The Answering Service has returned to System Control. The system is down.";

export const shutdown: Command = {
  name: "shutdown",
  syntax: ["[MINUTES] [-force]", "-cancel"],
  summary: "Close every line, log everyone out, and bring the system down.",
  details: [
    "Lines go off-hook at once. With MINUTES, users are warned and have that long to finish; until then -cancel calls it off, and leaves the lines off-hook. The console asks first unless -force is given.",
  ],
  examples: [["shutdown 10", "give users ten minutes"]],
  needs: "operator",
  changes: true,
  complete: () => ["-force", "-cancel"],
  confirm(words, world) {
    if (words.drop("-cancel")) return null;
    const grace = readGrace(words);
    words.end();
    return `Shut down${afterGrace(grace)}, and log out ${plural(loggedIn(world).length, "user")}?`;
  },
  run(words, world) {
    const { operator, supervisor } = world.site;
    words.drop("-force");
    if (words.drop("-cancel")) {
      words.end();
      if (supervisor.systemControl.phase !== "closing") throw new UserError("there is no shutdown to cancel");
      operator.cancelShutdown();
      return { rows: ["The shutdown is cancelled. Lines stay off-hook until you open them."] };
    }
    const grace = readGrace(words);
    words.end(["-force", "-cancel"]);
    const users = plural(loggedIn(world).length, "user");
    operator.shutdown(grace);
    if (grace === 0) return { rows: [`Every line is off-hook, and ${users} logged out.`, RETURNED] };
    return {
      rows: [`No new caller can get in. Warned ${users}; the system goes down in ${formatDuration(grace)}.`],
    };
  },
};

export const logout: Command = {
  name: "logout",
  syntax: [""],
  summary: "Log the operator out.",
  details: ["The site runs on while any line is in use. Once none is, the system goes down."],
  examples: [],
  needs: "operator",
  changes: true,
  run(words, { site }) {
    words.end();
    site.operator.logout();
    const idle = site.service.dataBase.activeCount === 0;
    return {
      rows: [
        "Operator logged out.",
        idle ? RETURNED : "The site runs on while a line is in use. Type login to come back.",
      ],
    };
  },
};

export const login: Command = {
  name: "login",
  syntax: [""],
  summary: "Log the operator in again.",
  examples: [],
  needs: "system",
  changes: true,
  run(words, { site }) {
    words.end();
    if (site.operator.loggedIn) throw new UserError("the operator is already logged in");
    site.operator.login();
    return { rows: [`Operator logged in on ${site.configuration.operatorLine}.`] };
  },
};

export const quit: PortableCommand = {
  name: "quit",
  short: "exit",
  syntax: [""],
  summary: "Leave the program.",
  examples: [],
  needs: "nothing",
  run(words) {
    words.end();
    return { rows: [], effect: { kind: "quit" } };
  },
};

export const bell: PortableCommand = {
  name: "bell",
  syntax: ["on|off"],
  summary: "Choose whether a new alert rings the console's bell.",
  examples: [],
  needs: "nothing",
  complete: (before) => (before.length === 0 ? ["on", "off"] : []),
  run(words) {
    const setting = words.choose("a setting", ["on", "off"]);
    words.end();
    return { rows: [`The bell is ${setting}.`], effect: { kind: "bell", on: setting === "on" } };
  },
};
