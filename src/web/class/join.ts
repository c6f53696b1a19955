import { readClassCode, spacedCode } from "../../classroom/common/class-code.ts";
import { Seat, type SeatEvent } from "../../classroom/seat/seat.ts";
import { seatActivity } from "../../classroom/seat/seat-console.ts";
import type { Shell } from "../shell.ts";
import { connect } from "./socket.ts";

const TITLE = "Join the class";

type Answer = Extract<SeatEvent, { kind: "names" | "refused" | "opened" }>;

function newKey(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

const sentence = (reason: string): string =>
  `${reason.charAt(0).toUpperCase()}${reason.slice(1)}${reason.endsWith("?") ? "" : "."}`;
const complaint = (text: string): { text: string; tone: "bad" }[] => (text ? [{ text, tone: "bad" }] : []);

/** The page as a seat: asks for the code and a name where it lacks them, and then is the trainee's console. */
export async function joinClass(shell: Shell): Promise<never> {
  let code = readClassCode(/\d{8}/.exec(location.hash)?.[0] ?? "");
  let name: string | null = null;
  let problem = "";
  addEventListener("hashchange", () => location.reload());
  for (;;) {
    code ??= await askCode(shell, problem);
    const seat = new Seat({
      platform: shell.platform,
      connect,
      code,
      name,
      file: `seat-${code}`,
      newKey,
      takeOver: true,
    });
    const answer = await firstAnswer(shell, seat, code);
    // So that a reload comes straight back.
    if (answer.kind !== "refused") history.replaceState(null, "", `#${code}`);
    name = null;
    if (answer.kind === "names") name = await askName(shell, answer.names, problem);
    else if (answer.kind === "opened") await sit(shell, seat);
    else if (answer.why === "code") code = null;
    problem = answer.kind === "refused" ? sentence(answer.reason) : "";
    if (answer.kind === "refused" && answer.why === "closed") {
      await shell.choose({
        title: TITLE,
        rows: complaint(problem),
        choices: [{ label: "Try again", value: true }],
      });
      problem = "";
    }
  }
}

function firstAnswer(shell: Shell, seat: Seat, code: string): Promise<Answer> {
  const reaching = `Reaching class ${spacedCode(code)}. This goes on trying.`;
  let shown = "";
  void shell.show({ title: TITLE, rows: [reaching] });
  return new Promise((resolve) => {
    const stopListening = seat.addListener((event) => {
      const reason = seat.status.obstacle?.reason ?? shown;
      if (reason !== shown)
        void shell.show({ title: TITLE, rows: [...complaint(sentence(reason)), reaching] });
      shown = reason;
      if (event.kind === "changed" || event.kind === "say") return;
      stopListening();
      resolve(event);
    });
  });
}

async function askCode(shell: Shell, problem: string): Promise<string> {
  const rows = [...complaint(problem), "Type the class code: the eight digits on the instructor's screen."];
  const code = readClassCode((await shell.ask({ title: TITLE, rows, label: "code>" })) ?? "");
  return code ?? askCode(shell, "A class code has eight digits.");
}

async function askName(
  shell: Shell,
  names: readonly string[] | null,
  problem: string,
): Promise<string | null> {
  const rows = complaint(problem);
  if (names === null) {
    const how = "Type your name as the instructor knows it. Your marks are kept under it.";
    return (await shell.ask({ title: TITLE, rows: [...rows, how], label: "name>" }))?.slice(0, 100) || null;
  }
  const how = "Pick your name. If it is not here, ask the instructor.";
  const choices = [
    ...names.map((label) => ({ label, value: label as string | null })),
    { label: "(Look again)", value: null },
  ];
  return shell.choose({ title: TITLE, rows: [...rows, how], choices });
}

/** Until the trainee leaves the seat to someone else, or the host ends it. */
async function sit(shell: Shell, seat: Seat): Promise<void> {
  let ending = "";
  seat.addListener((event) => {
    if (event.kind === "refused") ending = sentence(event.reason);
  });
  // The time reached is kept with the steps, so that a reload comes back to it.
  const keepTime = (): void => seat.current?.reportClock();
  addEventListener("pagehide", keepTime);
  const words = await shell.run(seatActivity(seat));
  const choices = [
    { label: ending ? "Join again here" : `Go back to the seat of ${seat.status.name}`, value: "back" },
    { label: "Leave this seat, so that someone else can join here", value: "leave" },
  ];
  const rows = ending ? complaint(ending) : [...words];
  while ((await shell.choose({ title: "You are out of the console", rows, choices })) === "leave") {
    if (seat.isStored || ending) {
      seat.forget();
      break;
    }
    rows.splice(
      0,
      rows.length,
      ...complaint("The instructor does not have your latest work yet. Wait for the connection."),
    );
  }
  removeEventListener("pagehide", keepTime);
  seat.close();
}
