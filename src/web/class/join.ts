import { readClassCode, spacedCode } from "../../classroom/common/class-code.ts";
import { Seat } from "../../classroom/seat/seat.ts";
import { seatActivity } from "../../classroom/seat/seat-console.ts";
import type { SeatEvent } from "../../classroom/seat/seat-options.ts";
import type { Shell } from "../shell.ts";
import { areYou, askCode, askName, complaint, sentence, TITLE, waitForAdmission } from "./dialogues.ts";
import { KeptSeats } from "./kept-seats.ts";
import { connect } from "./socket.ts";

/** Null if they stopped asking for a seat. */
type Answer = Extract<SeatEvent, { kind: "names" | "refused" | "opened" }> | null;

function newKey(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** The page as a seat: asks for the code and a name where it lacks them, and then is the trainee's console. */
export async function joinClass(shell: Shell): Promise<never> {
  let code = readClassCode(/\d{8}/.exec(location.hash)?.[0] ?? "") ?? (await askCode(shell, ""));
  addEventListener("hashchange", () => location.reload());
  for (;;) code = await askCode(shell, await attend(shell, code));
}

/** One person after another at this browser. It ends only if the code is refused, with the reason. */
async function attend(shell: Shell, code: string): Promise<string> {
  const kept = new KeptSeats(shell, code);
  let keptFile = await kept.whoIsThere();
  let wanted: { name: string; isSure: boolean } | null = null;
  let problem = "";
  for (;;) {
    const file = keptFile ?? kept.newFile();
    const seat = new Seat({
      platform: shell.platform,
      connect,
      code,
      name: wanted?.name ?? null,
      file,
      newKey,
      takeOver: true,
      claim: wanted?.isSure ? "always" : undefined,
    });
    kept.rememberForTab(file);
    const answer = await firstAnswer(shell, seat, code);
    if (answer?.kind === "refused" && answer.why === "code") return sentence(answer.reason);
    // So that a reload comes straight back.
    history.replaceState(null, "", `#${code}`);
    const tried: string = wanted?.name ?? "";
    wanted = null;
    if (answer?.kind === "opened") {
      const isStaying = await sit(shell, seat);
      if (!isStaying) kept.rememberForTab(null);
      keptFile = isStaying ? file : await kept.whoIsThere(file);
      problem = "";
      continue;
    }
    // A key that was kept from before stays, unless the host does not know it.
    if (keptFile === null || answer?.kind === "names") {
      kept.forget(file);
      keptFile = null;
    }
    if (answer?.kind === "names") wanted = await askName(shell, answer, problem);
    problem = "";
    if (answer?.kind !== "refused") continue;
    const reason = sentence(answer.reason);
    if (answer.why === "taken") {
      const advice = `${reason} If it is yours, the instructor can give you its seat back. If not, add to your name.`;
      if (await areYou(shell, tried, [advice])) wanted = { name: tried, isSure: true };
    } else if (answer.why === "name" || answer.why === "removed") problem = reason;
    else
      await shell.choose({
        title: TITLE,
        rows: complaint(reason),
        choices: [{ label: "Try again", value: true }],
      });
  }
}

function firstAnswer(shell: Shell, seat: Seat, code: string): Promise<Answer> {
  const reaching = `Reaching class ${spacedCode(code)}. This goes on trying.`;
  let shown = "";
  void shell.show({ title: TITLE, rows: [reaching] });
  return new Promise((resolve) => {
    let request: number | null = null;
    const giveUp = (): void => {
      seat.close();
      resolve(null);
    };
    const stopListening = seat.addListener((event) => {
      const reason = seat.status.obstacle?.reason ?? shown;
      if (reason !== shown) {
        shown = reason;
        request = null;
        void shell.show({ title: TITLE, rows: [...complaint(sentence(reason)), reaching] });
      }
      if (event.kind === "asked" && event.request !== request) {
        request = event.request;
        void waitForAdmission(shell, event.name, request).then(giveUp);
      }
      if (event.kind === "changed" || event.kind === "say" || event.kind === "asked") return;
      stopListening();
      resolve(event);
    });
  });
}

/** Until the console is left. True if the same person wants it again. */
async function sit(shell: Shell, seat: Seat): Promise<boolean> {
  let ending = "";
  const ended = new Promise<void>((resolve) => {
    seat.addListener((event) => {
      if (event.kind !== "refused") return;
      ending = sentence(event.reason);
      resolve();
    });
  });
  // The time reached is kept with the steps, so that a reload comes back to it.
  const keepTime = (): void => seat.current?.reportClock();
  addEventListener("pagehide", keepTime);
  const words = await shell.run(seatActivity(seat));
  const choices = ending
    ? [
        { label: "Join again here", value: true },
        { label: "Let someone else join here", value: false },
      ]
    : [
        { label: `Go back to the seat of ${seat.status.name}`, value: true },
        { label: "Leave this seat, so that someone else can join here", value: false },
      ];
  const rows = ending ? complaint(ending) : [...words];
  const isStaying = await shell.choose({ title: "You are out of the console", rows, choices });
  if (!isStaying && !ending) {
    seat.leave();
    await Promise.race([ended, waitToLeave(shell)]);
  }
  removeEventListener("pagehide", keepTime);
  seat.close();
  return isStaying === true;
}

function waitToLeave(shell: Shell): Promise<unknown> {
  return shell.choose({
    title: "Leaving this seat",
    rows: ["Handing in your latest work, and freeing your name. This needs the connection."],
    choices: [{ label: "Do not wait: keep the seat in this browser", value: true }],
  });
}
