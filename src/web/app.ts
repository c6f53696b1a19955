import { openCourse } from "../activities/course.ts";
import { openDemo, openLoopingDemo } from "../activities/demo.ts";
import { openExercise, type TrainingOptions } from "../activities/exercise.ts";
import { openSite } from "../activities/site.ts";
import type { Activity } from "../console/state/feature.ts";
import type { PageData } from "../node/page-data.ts";
import { BUILT_IN_SITES } from "../site-file/load-site.ts";
import { baseName, fileStem } from "../text/file-names.ts";
import { quoted } from "../text/printable.ts";
import { advice } from "../text/suggest.ts";
import { UserError } from "../text/user-error.ts";
import { builtInExercise, EXERCISES } from "../training/catalogue.ts";
import { type Address, hashOf, showAddress } from "./address.ts";
import type { Lms } from "./lms/lms-page.ts";
import { Sessions } from "./sessions/sessions.ts";
import type { Shell } from "./shell.ts";

/** What a page outside a class offers: the built-in sites and exercises, and the instructor's before them. */
export class App {
  readonly shell: Shell;
  readonly sessions: Sessions;
  readonly sites: readonly string[];
  readonly exercises: readonly string[];
  /** Null unless a learning system takes the marks. */
  readonly lms: Lms | null;

  constructor(shell: Shell, data: PageData, lms: Lms | null = null) {
    const { sites = [], files = {} } = data;
    this.lms = lms;
    this.shell = shell;
    this.sessions = new Sessions(shell, () => this.options);
    this.sites = [...new Set([...sites, ...BUILT_IN_SITES])];
    this.exercises = exercisesOf(data);
    for (const [file, base64] of Object.entries(files)) {
      shell.files.add(
        file,
        Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)),
      );
    }
  }

  /** Empty if none has been given. */
  get trainee(): string {
    return this.lms?.name ?? this.shell.storage.read("trainee") ?? "";
  }

  set trainee(name: string) {
    this.shell.storage.write("trainee", name);
  }

  get options(): TrainingOptions {
    const { trainee, exercises, lms } = this;
    const ownVariant = lms ? (exercise: string) => lms.reporter.ownVariant(exercise) : undefined;
    return { trainee, exercises, ownVariant, carryOn: () => "The menu can carry it on." };
  }

  /** Runs what an address names, until the operator quits. The menu's own choices show their address. */
  async go(address: Address): Promise<void> {
    const { place, name, variant, loop } = address;
    // Another seed would make an exercise that counts easier or harder than everyone else's.
    const seed = this.lms && place === "train" ? undefined : address.seed;
    const { platform } = this.shell;
    if (location.hash === "") showAddress(hashOf(address));
    if (loop) await this.sessions.run(openLoopingDemo(platform, { seed }));
    else if (place === "demo")
      await this.sessions.run(openDemo(platform, { seed, chapter: name ? Number(name) : 1 }));
    else if (place === "console") await this.sessions.run(this.site(this.siteNamed(name), seed));
    else
      await this.sessions.run(
        openExercise(platform, this.exerciseNamed(name), { ...this.options, seed, variant }),
      );
  }

  site(site: string, seed = 1 + Math.floor(Math.random() * 99_999)): Activity {
    return openSite(this.shell.platform, { site, seed, tracing: true, trainee: this.trainee });
  }

  private siteNamed(name: string): string {
    return name === ""
      ? (this.sites[0] as string)
      : (among(this.sites, name) ?? refuse("site", name, this.sites));
  }

  private exerciseNamed(name: string): string {
    const { exercises } = this;
    if (name === "" || name.toLowerCase() === "next") {
      return openCourse(this.shell.platform, this.options).next() ?? (exercises[0] as string);
    }
    const found = among(exercises, name) ?? builtInExercise(name);
    if (!found && /^\d+$/.test(name))
      throw new UserError(`the exercises are numbered 1 to ${EXERCISES.length}`);
    return found ?? refuse("exercise", name, exercises);
  }
}

export function exercisesOf({ scenarios = [], exercises = [...EXERCISES] }: PageData): string[] {
  return [...new Set([...scenarios.map((name) => builtInExercise(name) ?? name), ...exercises])];
}

/** How an address names one of a list: without folder or ending, unless an earlier one is called that too. */
export function shortName(all: readonly string[], one: string): string {
  return among(all, fileStem(one)) === one ? fileStem(one) : one.includes("/") ? one : `built-in/${one}`;
}

function among(all: readonly string[], name: string): string | undefined {
  const is = (other: string): boolean => other.normalize().toLowerCase() === name.normalize().toLowerCase();
  return all.find((one) => is(fileStem(one)) || is(baseName(one)) || is(one) || is(`built-in/${one}`));
}

function refuse(kind: string, name: string, all: readonly string[]): never {
  throw new UserError(`this page has no ${kind} ${quoted(name)}${advice(name, all.map(fileStem))}`);
}
