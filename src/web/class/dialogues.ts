import { readClassCode } from "../../classroom/common/class-code.ts";
import type { NameList } from "../../classroom/common/messages.ts";
import type { Shell } from "../shell.ts";

export const TITLE = "Join the class";
const LONGEST_NAME = 100;

export function sentence(reason: string): string {
  return `${reason.charAt(0).toUpperCase()}${reason.slice(1)}${reason.endsWith("?") ? "" : "."}`;
}

export function complaint(text: string): { text: string; tone: "bad" }[] {
  return text ? [{ text, tone: "bad" }] : [];
}

export async function askCode(shell: Shell, problem: string): Promise<string> {
  const rows = [...complaint(problem), "Type the class code: the eight digits on the instructor's screen."];
  const code = readClassCode(
    (await shell.ask({ title: TITLE, rows, label: "code>", keyboard: "digits" })) ?? "",
  );
  return code ?? askCode(shell, "A class code has eight digits.");
}

/** `isSure` says that they have been asked whether it is theirs. Null asks the host for the names again. */
export async function askName(
  shell: Shell,
  { names, takesOthers }: NameList,
  problem: string,
): Promise<{ name: string; isSure: boolean } | null> {
  const rows = complaint(problem);
  if (names.length > 0 || !takesOthers) {
    const how = takesOthers
      ? "Have you been in this class before? Pick your name."
      : "Pick your name. If it is not here, ask the instructor.";
    const listed = names.map((label, value) => ({ label, value }));
    const choices = takesOthers
      ? [{ label: "My name is not here", value: -1 }, ...listed]
      : [...listed, { label: "(Look again)", value: -1 }];
    const name = names[(await shell.choose({ title: TITLE, rows: [...rows, how], choices })) ?? -1];
    if (name !== undefined) return (await areYou(shell, name, [])) ? { name, isSure: true } : null;
    if (!takesOthers) return null;
  }
  const how = "Type your name as the instructor knows it. Your marks are kept under it.";
  const leave = names.length > 0 ? "back to the list" : undefined;
  const typed = await shell.ask({
    title: TITLE,
    rows: [...rows, how],
    label: "name>",
    keyboard: "name",
    escape: leave,
  });
  return typed ? { name: typed.slice(0, LONGEST_NAME), isSure: false } : null;
}

export async function areYou(shell: Shell, name: string, more: readonly string[]): Promise<boolean> {
  const choices = [
    { label: `Yes, I am ${name}`, value: true },
    { label: "No, I am someone else", value: false },
  ];
  const rows = [{ text: `Are you ${name}?`, tone: "accent" as const }, ...more];
  return (await shell.choose({ title: TITLE, rows, choices, escape: "no" })) === true;
}

/** Which of the seats that this browser keeps is theirs; null for someone else. */
export async function askWhoIsThere<Kept extends { name: string }>(
  shell: Shell,
  kept: readonly Kept[],
): Promise<Kept | null> {
  const [only, second] = kept;
  if (!only) return null;
  if (!second)
    return (await areYou(shell, only.name, ["This browser has that seat in the class."])) ? only : null;
  const choices = [
    ...kept.map((value) => ({ label: value.name, value: value as Kept | null })),
    { label: "Someone else", value: null },
  ];
  const picked = await shell.choose({ title: TITLE, rows: ["Who is there?"], choices });
  return picked === null || (await areYou(shell, picked.name, [])) ? picked : askWhoIsThere(shell, kept);
}

/** It settles only if they give up. */
export function waitForAdmission(shell: Shell, name: string, request: number): Promise<unknown> {
  return shell.choose({
    title: TITLE,
    rows: [
      { text: `Waiting for the instructor to give you back the seat of ${name}.`, tone: "accent" },
      `Your work is safe. Keep this page open, and it goes on by itself. This is request ${request}.`,
    ],
    choices: [{ label: "Stop asking", value: true }],
  });
}
