import { groupBy } from "../../text/group-by.ts";
import { quoted } from "../../text/printable.ts";
import { mostly } from "./cell-forms.ts";
import type { Entry, Verdict } from "./entries.ts";
import type { Columns } from "./roles.ts";
import { isLabel, isNamedAsTestStudent, kindOfRole, kindOfStatus } from "./row-words.ts";
import { summaryJudge, totalJudge } from "./summary-rows.ts";
import { letters } from "./words.ts";

type Judge = (entry: Entry) => Verdict | null;

const TEST_STUDENT: Verdict = { isTaken: false, reason: "a test student", remedy: null };
const DOUBTFUL_TEST_STUDENT: Verdict = {
  ...TEST_STUDENT,
  remedy: "if that is a person, change their name or login in the list",
};
/** The login name that Canvas makes up for its test student. */
const HASH = /^[\da-f]{40,}$/;
const DELETE_IT = "if they are not in the class, delete the row";

/** For each row that is no trainee's, or may not be, the reason. Faults are reported at their rows. */
export function judgeRows(
  headings: readonly string[],
  columns: Columns,
  entries: readonly Entry[],
): Map<Entry, Verdict> {
  const verdicts = new Map<Entry, Verdict>();
  const remaining = (): Entry[] => entries.filter((entry) => verdicts.get(entry)?.isTaken !== false);
  const apply = (judge: Judge): void => {
    for (const entry of remaining()) {
      const verdict = judge(entry);
      if (verdict !== null) verdicts.set(entry, verdict);
    }
  };
  apply((entry) => judgeLayout(entry, headings));
  for (const column of columns.role) apply(roleJudge(remaining(), column));
  for (const column of columns.status) apply(statusJudge(remaining(), headings[column] ?? "", column));
  apply(judgeTitle);
  apply(judgeNameless);
  apply(testStudentJudge(remaining(), headings));
  apply(totalJudge(remaining()));
  apply(summaryJudge(remaining(), isCanvasExport(headings)));
  return verdicts;
}

export function isCanvasExport(headings: readonly string[]): boolean {
  const known = headings.map(letters);
  if (known.includes("sisloginid") || known.includes("sisuserid")) return true;
  return /^(student|lastname,firstname),id,section\b/.test(known.join());
}

function judgeLayout({ cells }: Entry, headings: readonly string[]): Verdict | null {
  if (cells[0]?.startsWith("# ")) return { isTaken: false, reason: "a note", remedy: null };
  const isHeader = cells.every((text, i) => text.toLowerCase() === (headings[i] ?? "").toLowerCase());
  return isHeader ? { isTaken: false, reason: "the header again", remedy: null } : null;
}

function commonest(entries: readonly Entry[], column: number): string | undefined {
  const [largest] = groupBy(entries, ({ cells }) => cells[column] ?? "").sort((a, b) => b.length - a.length);
  return largest?.[0].cells[column];
}

/** A list with no column of roles may have `Jane Fox (Instructor)`. */
function judgeTitle({ name }: Entry): Verdict | null {
  const [, title = ""] = /[([]([^()[\]]+)[)\]]/.exec(name) ?? [];
  if (/[\d@]/.test(title) || kindOfRole(title) !== "staff") return null;
  return { isTaken: false, reason: "staff", remedy: "if that is a trainee, take the brackets off the name" };
}

/** In a list with no students, such as one of staff on a training day, nobody is left out for their role. */
function roleJudge(entries: readonly Entry[], column: number): Judge {
  const roleOf = ({ cells }: Entry): string => cells[column] ?? "";
  const hasLearners = entries.some((entry) => kindOfRole(roleOf(entry)) === "learner");
  const usual = commonest(entries, column);
  return (entry) => {
    const role = roleOf(entry);
    const kind = kindOfRole(role);
    if (kind === "test") return TEST_STUDENT;
    if (kind === "learner" || role === "") return null;
    const reason = `with the role ${quoted(role)}`;
    if (kind === "staff" && hasLearners) {
      return { isTaken: false, reason, remedy: "to take everyone, add --column role=none" };
    }
    return !hasLearners && role === usual ? null : { isTaken: true, reason, remedy: DELETE_IT };
  };
}

/** Someone whose account is only switched off may come back, and keeps their place. */
function statusJudge(entries: readonly Entry[], heading: string, column: number): Judge {
  const usual = commonest(entries, column);
  return ({ cells }) => {
    const status = cells[column] ?? "";
    const kind = kindOfStatus(heading, status);
    if (kind === "ordinary" || (kind === null && status === usual)) return null;
    const reason = `with ${quoted(status)} under ${quoted(heading)}`;
    if (kind !== "gone") return { isTaken: true, reason, remedy: DELETE_IT };
    return { isTaken: false, reason, remedy: "to take everyone, add --column status=none" };
  };
}

/** The label of a summary row may stand in a column of ids. */
function judgeNameless({ name, keys, place }: Entry): Verdict | null {
  if (name !== "") return null;
  if (keys.some((key) => /[\d@]/.test(key) && !key.includes(" "))) {
    place.report("this row has no name; fill it in or delete the row");
    return { isTaken: false, reason: "with no name", remedy: null };
  }
  const remedy = keys.every(isLabel) ? null : "if that is a person, give them a name";
  return { isTaken: false, reason: "with no name", remedy };
}

function testStudentJudge(entries: readonly Entry[], headings: readonly string[]): Judge {
  const login = headings.map(letters).indexOf("sisloginid");
  const hasHash = ({ cells }: Entry): boolean => HASH.test(cells[login] ?? "");
  // Where everyone signs in through another service, every login may be a hash.
  const isHashUsual = entries.filter(hasHash).length > 1 && mostly(entries, hasHash);
  return (entry) => {
    if ([entry.name, ...entry.keys].some((text) => /_previewuser\b/i.test(text))) return TEST_STUDENT;
    const signs = [hasHash(entry) && !isHashUsual, isNamedAsTestStudent(entry.name)].filter(Boolean);
    if (signs.length === 0) return null;
    return signs.length === 2 ? TEST_STUDENT : DOUBTFUL_TEST_STUDENT;
  };
}
