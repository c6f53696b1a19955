// Models of three systems' grade importers. Each takes a file and the course's students, and gives the marks that the
// system would store, as { student: { item: mark } }, or throws where it would refuse the file.
import { parse } from "csv-parse/sync";

/** All three want as many cells in each row as in the header, which the parser checks. */
const rowsOf = (csv) => parse(csv);

function refuseUnless(holds, why) {
  if (!holds) throw new Error(why);
}

/** By the rules in lib/gradebook_importer.rb of canvas-lms. A student has `id`, `sis` and `login`. */
export function importToCanvas(csv, students) {
  const [header, ...rows] = rowsOf(csv);
  refuseUnless(
    header.length > 3 && header[0].includes("Student") && header[1].includes("ID"),
    "Invalid header row",
  );
  let section = 2;
  if (header[2] === "SIS Login ID") section = 3;
  else if (header[2] === "SIS User ID" && header[3] === "SIS Login ID") {
    section = 4;
    if (header[section] === "Integration ID") section++;
    if (header[section] === "Root Account") section++;
  }
  refuseUnless(header[section].includes("Section"), "Invalid header row");
  const isTotal = (heading) => /(Current|Final) (Score|Points|Grade)|Override (Score|Grade)/.test(heading);
  const columns = [...header.keys()].filter((i) => i > section && !isTotal(header[i]));
  const itemOf = (i) => /\s\((\d+)\)$/.exec(header[i])?.[1] ?? header[i];
  const marksIn = (row) => Object.fromEntries(columns.map((i) => [itemOf(i), row[i] || null]));

  const stored = {};
  for (const row of rows) {
    if (row[0].includes("Points Possible")) {
      stored.outOf = marksIn(row);
      continue;
    }
    const by = (field, heading) =>
      students.find((student) => student[field] === row[header.indexOf(heading)]);
    const student = by("id", header[1]) ?? by("sis", "SIS User ID") ?? by("login", "SIS Login ID");
    refuseUnless(student, `${row[0]} is not in the course`);
    stored[student.login] = marksIn(row);
  }
  return stored;
}

/**
 * By the rules in grade/import/csv/classes/load_data.php of Moodle, in a version that keeps the last student when a
 * row's key is blank. The teacher maps the column `from` to the field `to`, and makes new items of `items`.
 */
export function importToMoodle(csv, students, { from, to, items }) {
  const [header, ...rows] = rowsOf(csv);
  const stored = {};
  let student = null;
  for (const row of rows) {
    const key = row[header.indexOf(from)];
    if (key !== "" && key !== "0") student = students.find((one) => one[to] === key);
    refuseUnless(student, "User mapping error");
    const marks = items.map((item) => {
      const cell = row[header.indexOf(item)];
      refuseUnless(/^(-|[\d.]*)$/.test(cell), "Supplied grade is invalid");
      // The database layer stores an empty string in a column of numbers as 0.
      return [item, cell === "-" ? null : Number(cell)];
    });
    stored[student.login] = Object.fromEntries(marks);
  }
  return stored;
}

/** By D2L's article "Importing grades", and the form of its exports. */
export function importToBrightspace(csv, students) {
  const [header, ...rows] = rowsOf(csv);
  const fields = { OrgDefinedId: "sis", Username: "login" };
  const keys = header.filter((heading) => heading in fields);
  refuseUnless(keys.length > 0 && header.at(-1) === "End-of-Line Indicator", "A required column is missing");
  const items = header
    .slice(keys.length, -1)
    .map((heading) => /^(.+) Points Grade( <.*>)?$/.exec(heading)?.[1]);
  refuseUnless(items.every(Boolean), "A column is not recognized");
  const stored = {};
  for (const row of rows) {
    const given = keys.map((key, i) => [fields[key], row[i].replace(/^#/, "")]).filter(([, value]) => value);
    const student = students.find((one) => given.every(([field, value]) => one[field] === value));
    refuseUnless(given.length > 0 && student && row.at(-1) === "#", "The user is not found");
    stored[student.login] = Object.fromEntries(items.map((item, i) => [item, row[keys.length + i] || null]));
  }
  return stored;
}
