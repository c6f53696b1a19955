// For each exercise, a trainee who knows only what the screen tells, and who words things otherwise than the model does.

const minutes = (clock) => clock.split(":").reduce((hours, part) => hours * 60 + Number(part), 0);
const NUMBERS = ["two", "three", "four", "five", "six"];

/** `type` is as `sit` gives it. */
export function screen({ type, exercise, session }) {
  const briefing = () => type("briefing").rows.join(" ");
  const lines = (options = "") => type(`gli ${options}`).data.lines;
  const log = [];
  session.addListener((event) => {
    if (!["login", "alert", "complaint", "repair"].includes(event.kind)) return;
    log.push({ ...event, line: session.configuration.lines[event.line]?.name });
  });
  return {
    type,
    lines,
    log,
    /** The groups of `pattern` in the briefing, which also holds the messages so far. */
    read: (pattern) => pattern.exec(briefing())?.slice(1) ?? [],
    names: (options) =>
      lines(options)
        .map(({ name }) => name)
        .join(" "),
    now: () => minutes(exercise.clock(session.now).slice(0, 5)),
    waitUntil(clock, offset = 0) {
      const wait = minutes(clock) + offset - this.now();
      if (wait > 0) type(`${wait}m`);
    },
  };
}

function silentLine({ type, names }) {
  const worst = type("stats").data.types.toSorted((a, b) => b.no_answer - a.no_answer)[0];
  const { tests } = type(`test_line ${names(`-type ${worst.type}`)}`).data;
  return tests.find(({ result }) => result === "ring-no-answer").line;
}

/** Every ten minutes it reads the alerts, the messages and the Log, which shows logins, complaints and repairs. */
function workShift(screen) {
  const { type, read, lines, log } = screen;
  const [lineOf, mending] = [new Map(), new Set()];
  const mend = (line) => {
    if (!mending.has(line)) type(`slc ${line} off-hook`, `repair ${line}`);
    mending.add(line);
  };
  type("slc -type 1050 on-hook -type 2741 on-hook", "slc tty14* tty2* on-hook");
  while (screen.now() < minutes("15:30")) {
    type("10m");
    const silent = new Set();
    for (const { kind, line, user, text, stage } of log.splice(0)) {
      if (kind === "login") lineOf.set(user, line);
      else if (kind === "alert") mend(line);
      else if (kind === "complaint" && text.includes("cut off")) mend(lineOf.get(user));
      else if (kind === "complaint" && text.includes("no answer from 8"))
        silent.add(/(1050|2741|tty37)/.exec(text)[1]);
      else if (kind === "repair" && stage === "done") type(`slc ${line} on-hook`);
    }
    const suspects = [...silent].flatMap((name) =>
      lines(`-type ${name} -status on-hook`)
        .slice(0, 4)
        .map(({ name }) => name),
    );
    const { tests = [] } = suspects.length > 0 ? type(`test_line ${suspects.join(" ")}`).data : {};
    for (const { line, result } of tests) if (result !== "ok") mend(line);
    const [office, from, to] = read(/have (tty\d+) closed from (\S+) to (\d+:\d+)/);
    if (office && screen.now() === minutes(from)) type(`slc ${office} off-hook`);
    if (office && screen.now() === minutes(to)) type(`slc ${office} on-hook`);
  }
  type("shutdown 20");
}

/** Waits for the next question, and answers with the line that `think` gives, or the choice that fits its pattern. */
function answer({ type }, think) {
  const { text, choices } = type("1h").data.question;
  const thought = think(text);
  type(`answer ${choices ? "abcdef"[choices.findIndex((choice) => thought.test(choice))] : thought}`);
}

const lowestFree = ({ lines }) => lines("-type 1050 -status on-hook")[0].name;

function followCall(screen) {
  const { type, lines } = screen;
  const hers = lines().find(({ user }) => user?.startsWith("Pilar")).name;
  type(`slc ${hers} off-hook`);
  answer(screen, () => lowestFree(screen));
  answer(screen, () => /wakeup/);
  answer(screen, () => {
    const free = lines("-type tty37 -status on-hook").map(({ name }) => name);
    return free.find((name) => name > hers) ?? free[0];
  });
  answer(screen, (text) => (text.includes("with a 1050") ? /greeted/ : /fails its test/));
  answer(screen, () => /off-hook/);
}

function connectThreeWays(screen) {
  const { type, read, lines, names } = screen;
  const switchOn = (text) => {
    const [line] = lines(/tty\d+/.exec(text)[0]);
    if (line.status === "on-hook") return /greeted/;
    return line.type === "office" ? /busy/ : /ignores/;
  };
  answer(screen, () => lowestFree(screen));
  answer(screen, switchOn);
  answer(screen, switchOn);
  answer(screen, () => /interface module/);
  type("4m");
  type(`slc ${names(`-type ${read(/The (\S+) terminal that is closed/)[0]} -status off-hook`)} on-hook`);
  answer(screen, switchOn);
}

function keepTheHold(screen) {
  const { type, read, names } = screen;
  const wanted = names(read(/asks for (.*?) whenever/)[0]);
  answer(screen, () => /greeted/);
  answer(screen, () => /must own/);
  answer(screen, (text) => (Number(/(\d+) seconds/.exec(text)[1]) < 20 ? /active/ : /on-hook/));
  answer(screen, (text) => (wanted.includes(/switch on (tty\d+)/.exec(text)[1]) ? /takes/ : /greeted/));
  type(`slc ${read(/also wants (.*?):/)[0]} off-hook`);
  answer(screen, () => /disabled/);
  type("12m", "slc -type 1050 on-hook");
}

export const READERS = {
  "following-a-call": followCall,
  "three-connections": connectThreeWays,
  "the-hold": keepTheHold,
  "morning-startup"({ type, read }) {
    const [shut] = read(/(tty\d+): an engineer/);
    type("2m", "slc -type 1050 on-hook -type tty37 on-hook -type office on-hook", `slc ${shut} off-hook`);
  },
  "reading-inventory"({ type, read, lines, names }) {
    const [her] = read(/line that (\S+) is on/);
    const pending = lines().find((line) => line.pending).name;
    const hers = lines().find(({ user }) => user === her).name;
    type("4m", `slc ${hers} off-hook ${pending} ${names("-status disabled")} on-hook`);
  },
  "failed-line"({ type, names }) {
    type("3m", "ack all");
    type(`repair ${names("-status disabled")}`, "15m", "slc none disabled", "slc all on-hook");
  },
  "scaling-down"({ type, read }) {
    const [first, second] = read(/to (\w+) 1050 lines and (\w+) tty37/).map(
      (word) => NUMBERS.indexOf(word) + 2,
    );
    type("5m", `slc -type tty37 off-hook=${6 - second}`, `slc tty100-tty${111 - first} off-hook`);
  },
  demonstration(screen) {
    const { type, read } = screen;
    const [from, to, theirs] = read(/From (\S+) to (\S+) the whole.*? terminal (tty\d+)/);
    type(`slc tty1* tty2* off-hook ${theirs} on-hook`, "warn all Please finish");
    screen.waitUntil(from);
    type("bump tty1* tty2*");
    screen.waitUntil(to, 2);
    type("slc all on-hook");
  },
  "silent-line"(screen) {
    const bad = silentLine(screen);
    screen.type(`repair ${bad}`, "2m", `slc ${bad} off-hook`, "15m", `test_line ${bad}`, "slc all on-hook");
  },
  "alert-flood"({ type, names }) {
    type("5m", "ack all", "slc -type 1050 on-hook");
    type(`repair ${names("-status disabled")}`, "20m", "slc none disabled", "slc all on-hook");
    type("slc tty128-tty139 off-hook");
  },
  "orderly-shutdown"(screen) {
    const { type, read, names } = screen;
    const [promised, notice] = read(/service until (\d+:\d+).* have (\d+) minutes/);
    screen.waitUntil(promised);
    type(
      `repair ${names("-status disabled")}`,
      "slc all off-hook",
      "warn all Down soon",
      `${notice}m`,
      "shutdown",
    );
  },
  "noisy-line"({ type }) {
    const used = type("stats all").data.lines.filter(
      ({ calls, mean_session }) => calls > 0 && mean_session < 100,
    );
    const [{ name }] = used.sort((a, b) => b.calls - a.calls);
    type("3m", `slc ${name} off-hook`, "2m", `test_line ${name}`, `repair ${name}`, "10m", "slc all on-hook");
  },
  "stuck-line"({ type, lines, names }) {
    const stuck = type("alerts").data.open.find(({ reason }) => reason.includes("auto-answer")).line;
    const [failed, spares] = [names("-status disabled"), lines("-status off-hook").map(({ name }) => name)];
    const early = spares.filter((name) => name < stuck).join(" ");
    type("4m", `slc ${early} on-hook`, `repair ${failed}`, `ack ${failed}`, "20m");
    type("slc none disabled", "slc all on-hook", `slc ${spares.join(" ")} off-hook`);
  },
  "lost-processor"({ type }) {
    type("2m", "slc -type 1050 on-hook=8");
    while (type("hmu").data.response > 5) type("10s");
    type(`slc -type 1050 off-hook=${44 - (type("hmu").data.user_count - 1)}`);
  },
  "whole-shift": workShift,
};
