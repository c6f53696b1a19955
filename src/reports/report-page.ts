import type { Millis } from "../../sim/vocabulary.ts";
import { formatTimeOfDay } from "../text/duration.ts";
import { inCourseOrder } from "../training/catalogue.ts";
import { type Debrief, isPassWithHelp } from "../training/debrief.ts";
import { figureTable } from "../training/debrief-figures.ts";
import { opening } from "../training/debrief-opening.ts";
import { BESIDE_MODEL, stripRows } from "../training/debrief-strips.ts";
import { debriefTitle, headline, helpRows, particulars, questionNotes } from "../training/debrief-text.ts";
import { BESIDE_PAR, costTables, parTable } from "../training/summary/summary-text.ts";
import { type Attendance, attendanceTable } from "./attendance.ts";
import { CLASS_HEADS, classTables, type Entry } from "./class-table.ts";
import { variantOf } from "./comparisons.ts";
import { PATTERNS } from "./line-picture.ts";
import { escaped, inAscii } from "./markup.ts";
import { traineeTable } from "./trainee-table.ts";

const TIMELINE_SHOWN = 300;

const MARKS = {
  met: '<span class="good">&#10003;&nbsp;met</span>',
  missed: '<span class="bad">&#10007;&nbsp;missed</span>',
  right: '<span class="good">&#10003;&nbsp;right</span>',
  wrong: '<span class="bad">&#10007;&nbsp;wrong</span>',
  "to come": '<span class="aside">not&nbsp;reached</span>',
  undecided: '<span class="aside">undecided</span>',
};

const STYLE = `
body { font: 15px/1.45 system-ui, sans-serif; color: #1a1a1a; background: #fff; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word }
h1 { font-size: 1.6rem; margin-bottom: .4rem }
h2 { font-size: 1.1rem; margin: 1.6rem 0 .4rem; break-after: avoid }
table { border-collapse: collapse }
th, td { text-align: left; vertical-align: top; padding: .25rem 1.2rem .25rem 0; border-bottom: 1px solid #ddd }
tr, figure { break-inside: avoid }
.wide { overflow-x: auto }
#class table { width: 100% }
#class td { font-size: .9em; white-space: nowrap; padding-right: .9em }
.result { font-size: 1.15rem; font-weight: 600; border-left: .4rem solid; padding: .3rem .7rem; margin: .4rem 0 }
.good { color: #1b6b2a }
.bad { color: #b3261e; font-weight: 600 }
.aside, figcaption { color: #555 }
figure { margin: 0; print-color-adjust: exact }
figure > svg { width: 100%; font: 11px ui-monospace, monospace }
figcaption { font-size: .85rem }
figcaption span { white-space: nowrap; margin-right: .8rem }
section + section { margin-top: 3rem; border-top: 2px solid #1a1a1a }
@media print { body { margin: 0; font-size: 11px } #class td { white-space: normal } section + section { break-before: page; border: 0; margin: 0 } }`;

export interface PageEntry extends Entry {
  /** From `drawLines`. */
  picture: string;
}

/** One page with no scripts and nothing to fetch: the class if there is one, then each debrief. */
export function reportPage(
  given: readonly PageEntry[],
  today: Date = new Date(),
  attendance: Attendance | null = null,
): string {
  const entries = given.toSorted((a, b) => inCourseOrder(exerciseOf(a), exerciseOf(b)));
  const [only] = entries.length === 1 && attendance === null ? entries : [];
  return inAscii(`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${only ? `Debrief: ${escaped(debriefTitle(only.debrief))}` : "Class report"}</title>
<style>${STYLE}</style>
</head>
<body>
${PATTERNS}
<p class="aside">Report of ${escaped(today.toLocaleDateString("en-GB", { dateStyle: "long" }))}</p>
${only ? "" : classSection(entries, attendance)}
${entries.map(debriefSection).join("\n")}
</body>
</html>
`);
}

/** Cells are markup, so the caller escapes them. */
function table(heads: readonly string[], rows: readonly (readonly string[])[]): string {
  const head = heads.map((text) => `<th scope="col">${escaped(text)}</th>`).join("");
  const body = rows.map((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`);
  return `<div class="wide"><table><thead><tr>${head}</tr></thead><tbody>\n${body.join("\n")}\n</tbody></table></div>`;
}

const exerciseOf = ({ debrief }: Entry): string => debrief.sitting.exercise?.name ?? "";

/** A row for each trainee, with their best result in each exercise. It links to that debrief. */
function overview(entries: readonly Entry[], numbers: ReadonlyMap<Entry, number>): string {
  const { exercises, rows } = traineeTable(entries);
  const cell = (entry: Entry | null): string => {
    if (entry === null) return "";
    const { result, score } = entry.debrief;
    const tone = result === "passed" ? "good" : "bad";
    return `<a class="${tone}" href="#debrief-${numbers.get(entry)}">${score}</a> <span class="aside">${result}${isPassWithHelp(entry.debrief) ? " with help" : ""}</span>`;
  };
  const body = rows.map(({ name, best }) => [escaped(name), ...best.map(cell)]);
  return rows.length > 0 ? `<h2>Each trainee's best</h2>${table(["Trainee", ...exercises], body)}` : "";
}

function attendanceSection(attendance: Attendance | null): string {
  if (attendance === null) return "";
  const [heads = [], ...rows] = attendanceTable(attendance).map((cells) => cells.map(String));
  return `<h2>Attendance</h2>${table(
    heads,
    rows.map((cells) => cells.map(escaped)),
  )}`;
}

function classSection(entries: readonly Entry[], attendance: Attendance | null): string {
  const heads = CLASS_HEADS.map((head) => head.join(" ").replace("/ ", " / ").trim());
  const numbers = new Map(entries.map((entry, i) => [entry, i + 1]));
  const tables = classTables(entries).map(({ title, hasVariants, rows, notes }) => {
    const body = rows.map(({ entry, name, cells }) => {
      const all = hasVariants ? [...cells, entry ? variantOf(entry.debrief) : ""] : cells;
      return entry
        ? [`<a href="#debrief-${numbers.get(entry)}">${escaped(name)}</a>`, ...all.map(escaped)]
        : [name, ...all].map((cell) => `<b>${escaped(cell)}</b>`);
    });
    const shown = table(hasVariants ? [...heads, "Variant"] : heads, body);
    return `<h2>${escaped(title)}</h2>${shown}<p>${notes.map(escaped).join("<br>")}</p>`;
  });
  return `<section id="class"><h1>Class report</h1>${overview(entries, numbers)}${attendanceSection(attendance)}${tables.join("\n")}</section>`;
}

function parSection({ figures, comparison }: Debrief): string {
  if (comparison === null) return "";
  const safe = (rows: (string | number)[][]): string[][] =>
    rows.map((cells) => cells.map(String).map(escaped));
  const [heads = [], ...rows] = parTable(figures, comparison.par);
  const costs = costTables(comparison).map(({ title, cells }) => table(["Callers", title], safe(cells)));
  return `<h2>${BESIDE_PAR}</h2>${table(heads, safe(rows))}${costs.join("")}`;
}

function debriefSection({ debrief, picture }: PageEntry, index: number): string {
  const { objectives, timeline, solution, result } = debrief;
  const clock = (time: Millis): string => formatTimeOfDay(debrief.sitting.configuration.start, time);
  const part = (title: string, heads: readonly string[], rows: readonly string[][]): string =>
    rows.length > 0 ? `<h2>${title}</h2>${table(heads, rows)}` : "";
  const [heads = [], ...figures] = figureTable(debrief);
  const more = Math.max(0, timeline.length - TIMELINE_SHOWN) + debrief.timelineLeftOut;
  const verdicts = objectives.map(({ met, decided, goal, why, points }) => [
    MARKS[met ? "met" : decided ? "missed" : "undecided"],
    `${escaped(goal)}<br><span class="aside">${escaped(why)}</span>`,
    `${met ? points : 0}&nbsp;of&nbsp;${points}`,
  ]);
  const happenings = timeline
    .slice(0, TIMELINE_SHOWN)
    .map(({ time, text }) => [
      clock(time),
      text.startsWith("> ") ? `<code>${escaped(text)}</code>` : escaped(text),
    ]);
  const steps = solution.map(({ time, command, why }) => [
    clock(time),
    `<code>${escaped(command)}</code>`,
    escaped(why ?? ""),
  ]);
  const asked = questionNotes(debrief).map(({ mark, text, notes }) => [
    MARKS[mark],
    [escaped(text), ...notes.map((note) => `<span class="aside">${escaped(note)}</span>`)].join("<br>"),
  ]);
  const story = opening(debrief);
  const strips = stripRows(debrief);
  const tone = result === null ? "" : result === "passed" ? " good" : " bad";
  return `<section id="debrief-${index + 1}">
<h1>Debrief: ${escaped(debriefTitle(debrief))}</h1>
<p class="result${tone}">${escaped(headline(debrief))}</p>
<p class="aside">${escaped([particulars(debrief), ...helpRows(debrief)].join(" "))}</p>
${story === null ? "" : `<p>${escaped(story)}</p>`}
${part("Objectives", ["Result", "Objective", "Points"], verdicts)}
${part("Questions", ["Result", "Question"], asked)}
${strips.length > 0 ? `<h2>${escaped(BESIDE_MODEL)}</h2><pre class="wide">${strips.map(escaped).join("\n")}</pre>` : ""}
${part(
  debrief.baselines ? "Figures, on the same callers and faults" : "Figures",
  heads,
  figures.map((cells) => cells.map(escaped)),
)}
${parSection(debrief)}
<h2>The lines over time</h2>
${picture}
${part("Timeline", ["Time", "What happened"], more > 0 ? [...happenings, ["", `(and ${more} more)`]] : happenings)}
${part("Model solution", ["Time", "Command", "Why"], steps)}
</section>`;
}
