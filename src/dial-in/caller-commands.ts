import { respell } from "../../sim/kernel/respell.ts";
import { parseUser } from "../commands/arguments.ts";
import { describeResponse, loggedIn } from "../commands/users.ts";
import { columns } from "../text/columns.ts";
import { plural, quoted } from "../text/printable.ts";
import { nearest } from "../text/suggest.ts";
import { UserError } from "../text/user-error.ts";
import type { DialInCaller, Stage } from "./dial-in-caller.ts";

const MOST_USERS_LISTED = 60;

interface CallerCommand {
  name: string;
  also?: string;
  takes?: string;
  summary: string;
  stages: readonly Stage[];
  /** The computer works it out, so a user waits for the processor. */
  computed?: true;
  run(caller: DialInCaller, rest: string): void;
}

const ON_A_LINE: readonly Stage[] = ["greeted", "logged-in"];
const ANYWHERE: readonly Stage[] = ["exchange", ...ON_A_LINE];

/** All that a caller can do. A caller's text never goes to the operator's interpreter. */
const COMMANDS: readonly CallerCommand[] = [
  {
    name: "dial",
    takes: "NUMBER",
    summary: "a number, type or dedicated line; the word dial is optional",
    stages: ["exchange"],
    run(caller, rest) {
      const { directory } = caller.exchange;
      const destination = directory.find(rest);
      if (destination) caller.call(destination);
      else if (rest === "") throw new UserError(`Say what to dial, as in: dial ${directory.example}`);
      else throw new UserError(`${quoted(rest)} is not in the directory. Type directory to see it.`);
    },
  },
  {
    name: "directory",
    summary: "list the numbers again",
    stages: ["exchange"],
    run: (caller) => caller.print(caller.exchange.directory.rows),
  },
  {
    name: "login",
    takes: "Person Project",
    summary: "any names; no password",
    stages: ["greeted"],
    run: (caller, rest) => caller.act({ caller: caller.number, act: "login", user: readUser(rest) }),
  },
  {
    name: "who",
    summary: "list the users",
    stages: ["logged-in"],
    computed: true,
    run(caller) {
      const { world } = caller.exchange.session;
      // Classmates come first: at 15 characters a second the rest is a long wait.
      const users = loggedIn(world).sort((a, b) => Number(b.live) - Number(a.live));
      const cells = users
        .slice(0, MOST_USERS_LISTED)
        .map(({ line, user, live }) => [
          world.directory.name(line),
          `${respell(user ?? "")}${live ? " (live)" : ""}`,
        ]);
      const more = users.length > cells.length ? [`and ${users.length - cells.length} more`] : [];
      caller.print([`${plural(users.length, "user")}:`, ...columns(cells), ...more]);
    },
  },
  {
    name: "hmu",
    summary: "how many users",
    stages: ON_A_LINE,
    computed: true,
    run(caller) {
      const { world } = caller.exchange.session;
      const { processor } = world.site;
      const response = processor ? [describeResponse(processor.response)] : [];
      caller.print([`${plural(loggedIn(world).length, "user")}.`, ...response]);
    },
  },
  {
    name: "complain",
    takes: "TEXT",
    summary: "tell the operator",
    stages: ANYWHERE,
    run(caller, text) {
      if (text === "") throw new UserError("Say what is wrong, as in: complain I get no answer");
      caller.act({ caller: caller.number, act: "complain", text });
      caller.print(["The operator has been told."]);
    },
  },
  {
    name: "logout",
    also: "hangup",
    summary: "end the call",
    stages: ON_A_LINE,
    run: (caller) => caller.act({ caller: caller.number, act: "logout" }),
  },
  {
    name: "fast",
    summary: "print at full speed",
    stages: ANYWHERE,
    run(caller) {
      caller.paced = false;
      caller.connection.hurry();
      caller.print(["Output comes at full speed."]);
    },
  },
  {
    name: "slow",
    summary: "print at the terminal's own rate",
    stages: ANYWHERE,
    run(caller) {
      caller.paced = true;
      caller.print(["Output comes at the terminal's own rate."]);
    },
  },
  {
    name: "help",
    also: "?",
    summary: "list these commands",
    stages: ANYWHERE,
    run(caller) {
      const cells = available(caller).map(({ name, takes = "", summary }) => [`${name} ${takes}`, summary]);
      // Help is ours rather than the computer's, so it is neither slow nor garbled.
      caller.connection.say(columns(cells));
    },
  },
  {
    name: "quit",
    also: "exit",
    summary: "hang up and close the connection",
    stages: ANYWHERE,
    run: (caller) => caller.connection.close(""),
  },
];

const NOT_NOW: Record<Stage, string> = {
  exchange: "You are not on a line. Dial first.",
  ringing: "Wait for an answer.",
  greeted: "You are on a line. Type: login Person Project",
  "logged-in": "You are logged in already. Type logout first.",
};

function available({ stage }: DialInCaller): CallerCommand[] {
  return COMMANDS.filter(({ stages }) => stages.includes(stage));
}

function readUser(text: string): string {
  try {
    // Phones turn the apostrophe of O'Neil into a curly one.
    return parseUser(text.replaceAll("\u2019", "'").replace(/\s*\.\s*|\s+/g, "."));
  } catch {
    throw new UserError("Give two names of up to 32 letters or digits, as in: login Ada Optics");
  }
}

function commandOf(line: string): { word: string; command: CallerCommand | undefined } {
  const [word = ""] = line.split(/\s/, 1);
  return { word, command: COMMANDS.find(({ name, also }) => [name, also].includes(word.toLowerCase())) };
}

/** Even to say that a word is no command takes a turn on the processor. Leaving and complaining take none. */
export function needsProcessor(line: string): boolean {
  const { command } = commandOf(line);
  return command === undefined || command.computed === true;
}

/** Does what a caller's line says, or throws a UserError that tells the caller why not. */
export function obey(line: string, caller: DialInCaller): void {
  const { word, command } = commandOf(line);
  if (command?.stages.includes(caller.stage)) {
    command.run(caller, line.slice(word.length).trim());
    return;
  }
  const atExchange = caller.stage === "exchange";
  const destination = atExchange ? caller.exchange.directory.find(line) : null;
  if (destination) {
    caller.call(destination);
    return;
  }
  if (command) throw new UserError(NOT_NOW[caller.stage]);
  const guess = nearest(
    word,
    available(caller).map(({ name }) => name),
  );
  const what = atExchange ? "is not in the directory" : "is not a command";
  throw new UserError(`${quoted(word)} ${what}. ${guess ? `Did you mean ${guess}?` : "Type help."}`);
}
