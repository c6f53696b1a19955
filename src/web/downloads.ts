import type { SiteActivity } from "../activities/site.ts";
import type { Command, Result } from "../commands/command.ts";
import type { Activity, ConsoleHandle, Feature } from "../console/state/feature.ts";
import type { Files, Output } from "../platform/files.ts";
import type { Dispose } from "../platform/timers.ts";
import type { Recording, Subject } from "../recording/format.ts";
import { parseRecording } from "../recording/read.ts";
import { writeSession } from "../recording/save.ts";
import { drawLines } from "../reports/line-picture.ts";
import { reportPage } from "../reports/report-page.ts";
import { writeWhole } from "../site-file/write-whole.ts";
import { formatDuration } from "../text/duration.ts";
import { baseName, fileLabel } from "../text/file-names.ts";
import { UserError } from "../text/user-error.ts";
import { assess } from "../training/recorded-exercise.ts";
import type { Work } from "../world/work.ts";
import { downloadDoubt } from "./platform/files.ts";
import { setButton, setNotice } from "./toolbar.ts";

const OFFER = "The exercise is over. To keep it, download the recording and the debrief, or type sim save.";
const STOPPED: Result = { rows: ["Stopped, with nothing saved."] };

export function isSiteActivity(activity: Activity): activity is SiteActivity {
  return "recorder" in activity;
}

export function downloadsFor(activity: Activity, files: Files): Feature[] {
  return isSiteActivity(activity) ? [new Downloads(activity, files)] : [];
}

/** A file's name without its ending, which tells one trainee's work from another's. */
export function downloadStem({ scenario, trainee }: Subject): string {
  return fileLabel(`${scenario?.name ?? "session"} ${trainee ?? ""}`) || "exercise";
}

export function downloadDebrief(files: Files, file: string, recording: Recording): void {
  const { debrief, events } = assess(recording, file);
  writeWhole(files, file, reportPage([{ file, debrief, picture: drawLines(debrief, events) }]));
}

function describeDownload(what: string, file: string): string {
  const doubt = downloadDoubt();
  if (doubt === null) return `Saved ${what} in ${file}, among your downloads.`;
  return `Handed ${what} to the browser as ${file}. ${doubt}`;
}

/** The page's `sim save`, and the buttons that give it. */
class Downloads implements Feature {
  private readonly activity: SiteActivity;
  private readonly files: Files;
  private readonly stem: string;
  private readonly removeCommand: Dispose;
  private console: ConsoleHandle | null = null;
  private isOffering = false;

  constructor(activity: SiteActivity, files: Files) {
    this.activity = activity;
    this.files = files;
    this.stem = downloadStem(activity.recorder.subject);
    this.removeCommand = activity.engine.commands.add({ commands: [this.command()] });
  }

  attach(console: ConsoleHandle): void {
    this.console = console;
    this.setButtons();
  }

  tick(): void {
    this.offer(this.activity.exercise?.over ?? false);
  }

  close(): string[] {
    this.removeCommand();
    this.offer(false);
    setButton("recording", null);
    setButton("debrief", null);
    return [];
  }

  /** Until an exercise is over, its debrief would give away the faults and the solution. */
  private get hasDebrief(): boolean {
    return this.activity.exercise?.over ?? true;
  }

  private setButtons(): void {
    const giving = (command: string) => () => this.console?.submit(command);
    setButton("recording", giving("sim save"));
    setButton("debrief", this.hasDebrief ? giving(`sim save ${this.stem}.html`) : null);
  }

  private offer(isOffering: boolean): void {
    if (isOffering === this.isOffering) return;
    this.isOffering = isOffering;
    document.body.classList.toggle("offering", isOffering);
    setNotice(isOffering ? OFFER : "");
    this.setButtons();
  }

  private command(): Command {
    return {
      name: "sim save",
      syntax: ["[FILE]"],
      summary: "Download the session so far as a recording, or its debrief.",
      details: [
        "A name that ends in .html gives the debrief, and any other the recording. An exercise has its debrief once it is over. Put a name with spaces, commas or a # in quotes.",
      ],
      examples: [
        ["sim save noon.jsonl", "keep this moment as a starting point"],
        ["sim save debrief.html", "get the debrief as a web page"],
      ],
      needs: "nothing",
      run: (words) => {
        // Scripts for a terminal may have it, but a download never replaces anything.
        words.drop("-force");
        if (words.atControlArgument) words.end();
        const file = words.peek() === undefined ? `${this.stem}.jsonl` : baseName(words.take("a file name"));
        words.end();
        if (file.trim() === "" || file.includes("\0"))
          throw new UserError("that is not a file name; try class.jsonl");
        return /\.html?$/i.test(file) ? this.saveDebrief(file) : this.saveRecording(file);
      },
    };
  }

  private *saveRecording(file: string): Work<Result> {
    const saved = yield* this.activity.recorder.save(file, true);
    if (saved === null) return STOPPED;
    return {
      rows: [
        describeDownload(`the ${formatDuration(saved.length)} since boot`, file),
        ...(this.hasDebrief ? [`sim save ${this.stem}.html downloads the debrief.`] : []),
      ],
      data: { file },
    };
  }

  private *saveDebrief(file: string): Work<Result> {
    if (!this.hasDebrief) throw new UserError("the debrief comes when the exercise is over; finish ends it");
    const { engine, recorder } = this.activity;
    const batches: string[] = [];
    const output: Output = { file, write: (text) => void batches.push(text), close() {} };
    if ((yield* writeSession(engine, recorder.subject, output)) === null) return STOPPED;
    const lines = batches.flatMap((batch) => batch.trimEnd().split("\n"));
    downloadDebrief(this.files, file, parseRecording(lines, file));
    return { rows: [describeDownload("the debrief", file)], data: { file } };
  }
}
