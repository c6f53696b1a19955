import { readClassList } from "../../src/reports/roster.ts";

const HASH = "3b7e".repeat(10);

/** One class, as each system exports it. */
export const EXPORTS = {
  canvas: `Student,ID,SIS User ID,SIS Login ID,Section,Essay (77),Current Score
,,,,,Manual Posting,
    Points Possible,,,,,10.00,(read only)
"Marsh, Zoë",51,0071,zmarsh,Lab A,9.00,90
"de la Cruz, Ivo",52,0072,icruz,"Lab A, Lab B, and Lab C",,
"Student, Test",99,,${HASH},Lab A,,
`,
  moodle: `"First name","Last name","ID number",Institution,Department,"Email address","Quiz: Essay (Real)","Last downloaded from this course"
Zoë,Marsh,0071,,,zoe@example.edu,9.00,1767600000
Ivo,"de la Cruz",0072,,,ivo@example.edu,-,1767600000
`,
  brightspace: `OrgDefinedId,Username,Last Name,First Name,Email,Essay Points Grade <Numeric MaxPoints:10 Weight:5>,End-of-Line Indicator
#0071,#zmarsh,Marsh,Zoë,zoe@example.edu,9,#
#0072,#icruz,de la Cruz,Ivo,ivo@example.edu,,#
`,
};

/** `choices` are as after `--column`. */
export function classList(text, ...choices) {
  const parsed = choices.map((choice) => choice.split("=")).map(([role, column]) => ({ role, column }));
  return readClassList({ read: () => [Buffer.from(text)] }, "r.csv", parsed);
}

export const mark = (trainee, exercise, score, finished = true) => ({
  file: "a.jsonl",
  trainee,
  exercise,
  score,
  finished,
});
