import { listCourse } from "../activities/course.ts";
import { loadSite } from "../site-file/load-site.ts";
import { formatDuration } from "../text/duration.ts";
import { plural } from "../text/printable.ts";
import { EXERCISES } from "../training/catalogue.ts";
import { type App, shortName } from "./app.ts";
import { describeMark, leaveLms } from "./lms/lms-menu.ts";
import { chooseFiles } from "./open-files.ts";
import type { Choice } from "./screens/screen.ts";
import { browseSessions, describeSession } from "./sessions/browse.ts";

type Item = Choice<() => Promise<void> | void>;

const LONGEST_NAME = 100;

/** Shows the menu, and does what is chosen. `last` is the label of the choice before, and the result this one's. */
export async function runMenu(app: App, last: string | null): Promise<string> {
  const { items: exercises, next } = course(app);
  // On a short screen the last rows are out of sight, so one's own work comes before the sites.
  const items = [...start(app), ...exercises, ...yours(app), ...sites(app)];
  const isUnderWay =
    exercises.some(({ tone }) => tone === "good") || exercises.some(({ label }) => label === last);
  const usual = items[0]?.label.startsWith("Carry on") ? items[0] : isUnderWay ? next : undefined;
  const chosen = await app.shell.choose({
    title: "gioc: the operator's console of a 1967 Multics site",
    rows: app.lms ? [describeMark(app.lms)] : [],
    choices: items.map((item) => ({ ...item, value: item })),
    selected: Math.max(
      0,
      items.findIndex((item) => (usual ? item === usual : item.label === last)),
    ),
  });
  await chosen?.value();
  return chosen?.label ?? "";
}

function start(app: App): Item[] {
  const { sessions } = app;
  const latest = sessions.kept.list().slice(0, 1);
  return [
    ...latest
      .filter(({ finished }) => !finished)
      .map((session) => ({
        label: `Carry on: ${session.title}`,
        note: describeSession(session),
        value: () => sessions.carryOn(session),
      })),
    {
      label: "The tour",
      note: "watch the site at work, for about five minutes",
      value: () => app.go({ place: "demo", name: "" }),
    },
  ];
}

function course(app: App): { items: Item[]; next?: Item } {
  const entries = listCourse(app.shell.platform, app.options);
  const passes = entries.filter(({ passed }) => passed).length;
  const group = `The course: ${passes} of ${entries.length} passed${passes > 0 ? ", and practice never loses a pass" : ""}`;
  const items = entries.map(({ name, title, length, passed, unaided, best, next }): Item => {
    const pass = unaided ? "passed" : "passed with help";
    const marks = [best !== null && `${passed ? pass : "tried"}, best ${best}`, next && "next"];
    return {
      label: title,
      number: EXERCISES.indexOf(name) + 1 || undefined,
      note: `${formatDuration(length).padEnd(6)}  ${marks.filter(Boolean).join(", ")}`.trimEnd(),
      tone: passed ? "good" : next ? "accent" : "dim",
      group,
      value: () => app.go({ place: "train", name: shortName(app.exercises, name) }),
    };
  });
  return { items, next: items[entries.findIndex(({ next }) => next)] };
}

function sites(app: App): Item[] {
  return app.sites.map((site) => {
    const { name, lines } = loadSite(app.shell.files, site);
    return {
      label: `Console: ${name}`,
      note: plural(lines.length, "line"),
      group: "A free console",
      value: () => app.go({ place: "console", name: shortName(app.sites, site) }),
    };
  });
}

function yours(app: App): Item[] {
  const kept = app.sessions.kept.list().length;
  const { lms } = app;
  const earlier = {
    label: "Earlier sessions",
    note: `${kept} kept in this browser`,
    value: () => browseSessions(app),
  };
  const items: Item[] = kept > 0 ? [earlier] : [];
  if (lms) {
    items.push({ label: "Leave", note: "back to the learning system", value: () => leaveLms(app, lms) });
  } else {
    const name = app.trainee || "for your recordings and debriefs";
    items.unshift({
      label: "Open a file",
      note: "a site, a scenario or a recording; or drop it here",
      value: chooseFiles,
    });
    items.push({ label: "Your name", note: name, value: () => askName(app) });
  }
  return items.map((item) => ({ ...item, group: "Your own" }));
}

async function askName(app: App): Promise<void> {
  const name = await app.shell.ask({
    title: "Your name",
    rows: [
      "It goes in the recordings and debriefs of what you start from now on, so that an instructor can tell whose they are.",
      "The course shows the progress made under this name. With no name, it shows all that was made in this browser.",
    ],
    label: "name>",
    keyboard: "name",
    value: app.trainee,
    escape: "back",
  });
  if (name !== null) app.trainee = name.slice(0, LONGEST_NAME).trim();
}
