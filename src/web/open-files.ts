import { checkFile } from "../activities/check.ts";
import { isRecording } from "../activities/check-recording.ts";
import { openExercise } from "../activities/exercise.ts";
import { openReplay } from "../activities/replay.ts";
import { openResumed } from "../activities/resume.ts";
import type { Files } from "../platform/files.ts";
import { type RecordingFile, readRecording } from "../recording/read.ts";
import { readSiteText } from "../site-file/lines-file.ts";
import { isLineTable } from "../site-file/load-site.ts";
import { fileStem } from "../text/file-names.ts";
import { FileError, UserError } from "../text/user-error.ts";
import { holdsScenario } from "../training/check-scenario.ts";
import type { App } from "./app.ts";
import { downloadDebrief } from "./downloads.ts";
import { element } from "./elements.ts";
import { mention } from "./toolbar.ts";

const MOST_FILES = 100;
const MOST_MEGABYTES = 250;
const GIVE_TOGETHER = "The page sees only the files that it is given. Choose or drop them all together.";

/** What `gioc check` says of a file. */
interface Verdict {
  file: string;
  rows: string[];
  isSound: boolean;
}

export function chooseFiles(): void {
  element("chooser").click();
}

/** Hears of files that are chosen, or dropped anywhere on the page. */
export function whenFilesCome(receive: (files: File[]) => void): void {
  const chooser = element<HTMLInputElement>("chooser");
  const hover = (isOver: boolean) => (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", isOver);
    if (event.type === "drop" && event.dataTransfer.files.length > 0) receive([...event.dataTransfer.files]);
  };
  document.addEventListener("dragover", hover(true));
  document.addEventListener("dragleave", hover(false));
  document.addEventListener("drop", hover(false));
  chooser.addEventListener("change", () => {
    const files = [...(chooser.files ?? [])];
    // Or the same file, once mended, could not be chosen again.
    chooser.value = "";
    if (files.length > 0) receive(files);
  });
}

/**
 * Takes in files and checks them, and returns the way to open them. It throws a UserError before anything on
 * the screen has changed, so that a wrong file does not end a session.
 */
export async function takeFiles(app: App, given: readonly File[]): Promise<() => Promise<void>> {
  const { shell } = app;
  if (given.length > MOST_FILES) throw new UserError(`the page opens up to ${MOST_FILES} files at once`);
  if (given.reduce((sum, { size }) => sum + size, 0) > MOST_MEGABYTES * 1e6) {
    throw new UserError(`${given[0]?.name}: too big; the page opens up to ${MOST_MEGABYTES} MB at once`);
  }
  for (const file of given) shell.files.add(file.name, await bytesOf(file));
  const named = new Set<string>();
  // A name with no ending could be taken for a built-in one.
  const paths = given.map(({ name }) => (name.includes(".") ? name : `./${name}`));
  const verdicts = paths.map((file) => check(shell.files, file, named));
  // A line table that a site names is part of that site, and not another thing to open.
  const mains = verdicts.filter(({ file }) => !named.has(file.replace("./", "")));
  const all = mains.length > 0 ? mains : verdicts;
  const [only] = all;
  if (only && all.length === 1) return opener(app, only);
  return async () => {
    const choices = all.map((value) => ({
      label: value.file,
      note: value.isSound ? value.rows[0] : "has mistakes",
      tone: value.isSound ? ("dim" as const) : ("bad" as const),
      value,
    }));
    const chosen = await shell.choose({ title: "Which file?", choices, escape: "back" });
    if (chosen) await opener(app, chosen)();
  };
}

async function bytesOf(file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    const message = "this cannot be read; if it is a folder, give the files in it";
    throw new FileError([{ file: file.name, line: null, message }]);
  }
}

/** Adds to `named` the other files that this one names. */
function check(files: Files, file: string, named: Set<string>): Verdict {
  let isOneMissing = false;
  const watched: Files = Object.create(files);
  watched.locate = (name, from) => {
    const found = files.locate(name, from);
    if (files.kindOf(found) === null) isOneMissing = true;
    else if (found !== file) named.add(found);
    return found;
  };
  try {
    const { rows, warnings } = checkFile(watched, file);
    return {
      file,
      isSound: true,
      rows: [`${file}: ok. ${rows[0]}`, ...warnings.map((text) => `Warning: ${text}`)],
    };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return {
      file,
      isSound: false,
      rows: [...error.message.split("\n"), ...(isOneMissing ? [GIVE_TOGETHER] : [])],
    };
  }
}

function opener(app: App, verdict: Verdict): () => Promise<void> {
  const { file, rows, isSound } = verdict;
  const { files, platform } = app.shell;
  // One that reads, but diverges from the simulator, can still be replayed.
  if (isRecording(files, file)) {
    const recording = readRecording(files, file);
    return () => offerRecording(app, verdict, recording);
  }
  if (!isSound) throw new UserError(rows.join("\n"));
  return async () => {
    const text = readSiteText(files, file);
    const isScenario = !isLineTable(text, file) && holdsScenario(text, file);
    if (rows.length > 1) {
      const choices = [{ label: "Open it", value: true }];
      if (!(await app.shell.choose({ title: file, rows, choices, escape: "back" }))) return;
    }
    const run = app.sessions.run(isScenario ? openExercise(platform, file, app.options) : app.site(file));
    mention(rows[0] ?? "");
    await run;
  };
}

async function offerRecording(
  app: App,
  { file, rows, isSound }: Verdict,
  recording: RecordingFile,
): Promise<void> {
  const { shell, sessions } = app;
  const resumed = () => openResumed(shell.platform, recording, file, { ...app.options, tracing: true });
  const action = await shell.choose<() => Promise<void> | void>({
    title: file,
    rows: rows.map((text) => ({ text, tone: isSound ? "plain" : "bad" })),
    choices: [
      {
        label: "Replay",
        note: "watch it, at any speed",
        value: () => sessions.run(openReplay(recording, file)),
      },
      { label: "Carry on", note: "from where it ends", value: () => sessions.run(resumed()) },
      {
        label: "Download the debrief",
        value: () => downloadDebrief(shell.files, `${fileStem(file)}.html`, recording),
      },
    ],
    escape: "back",
  });
  await action?.();
}
