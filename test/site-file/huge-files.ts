// Runs `gioc check` on files that are as costly as the limits allow, and prints the CPU time and the peak memory of
// each. It fails if one is not refused, or takes 2 s or 250 MB. Words after the command choose among the files.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { row, stylesWith, workbook } from "./workbooks.ts";

const times = (count, make, between = "") => Array.from({ length: count }, (_, i) => make(i)).join(between);
const keys = (count, indent = "") => times(count, (i) => `${indent}key${i}: 1\n`);
const LINE = "lines: [{ names: a, type: 1050 }]\n";
const SCENARIO = "title: t\nbriefing: b\nlength: 1m\nsite: default\n";
const LAST_WRONG = "- { names: all, type: 1050 }\n";

const FILES = {
  "740,000 unknown keys.yaml": () => keys(740_000),
  "99,000 unknown keys.yaml": () => keys(99_000),
  "unknown keys in a scenario.yaml": () => SCENARIO + keys(99_000),
  "740,000 unknown keys in a scenario.yaml": () => SCENARIO + keys(740_000),
  "keys with no values.yaml": () => `{${times(370_000, (i) => `k${i}`, ",")}}`,
  "many wide mappings.yaml": () => `lines:\n${`- {${times(900, (i) => `k${i}`, ",")}}\n`.repeat(380)}`,
  "mappings of new keys.yaml": () => `lines:\n${times(99_000, (i) => `- {a${i}: 1, b${i}: 2, c${i}: 3}\n`)}`,
  "many faulty types.yaml": () => `${LINE}line_types:\n${keys(99_000, "  ")}`,
  "many types and an unknown one.yaml": () =>
    `line_types:\n${times(99_000, (i) => `  t${i}: { connection: switched }\n`)}lines:\n${times(999, (i) => `- { names: n${i}, type: x }\n`)}`,
  "a long list.yaml": () => `lines: [${"a,".repeat(740_000)}]`,
  "several long lists.yaml": () => times(7, (i) => `k${i}: [${"a,".repeat(99_000)}]\n`),
  "lists of lists.yaml": () => `lines:\n${`- names: [${"[],".repeat(99_000)}]\n`.repeat(3)}`,
  "a long profile.yaml": () => `${LINE}traffic:\n${`- profile: [${"x,".repeat(99_000)}]\n`.repeat(7)}`,
  "long lists in a scenario.yaml": () =>
    SCENARIO + times(3, (i) => `${["setup", "hints", "solution"][i]}: [${"[],".repeat(99_000)}]\n`),
  "many commands.yaml": () =>
    `${SCENARIO}solution:\n${`- { at: 1s, do: [${"slc all on-hook,".repeat(1400)}] }\n`.repeat(500)}`,
  "many conditions.yaml": () =>
    `${SCENARIO}objectives:\n${`- { goal: g, are: [${"active,".repeat(99_000)}] }\n`.repeat(7)}`,
  "100,000 lines and a wrong one.yaml": () =>
    `lines:\n${times(99_999, (i) => `- { names: [tty${i}], type: 1050 }\n`)}${LAST_WRONG}`,
  "16 MB of lines and a wrong one.yaml": () =>
    `lines:\n${times(99_999, (i) => `- { names: [tty${i}], type: 1050 } # ${"x".repeat(120)}\n`)}${LAST_WRONG}`,
  "16 MB of unknown keys.yaml": () => times(370_000, (i) => `${"k".repeat(32)}${i}: 1\n`),
  "100,000 streams.yaml": () =>
    `${LINE}zzz: 1\ntraffic:\n${"- { type: 1050, calls_per_hour: 1, mean_session: 1m }\n".repeat(99_000)}`,
  "deep nesting.yaml": () => "[".repeat(16_000_000),
  "nesting just within the limit.yaml": () => `- ${"[".repeat(35)}${"]".repeat(35)}\n`.repeat(20_000),
  "nested mappings.yaml": () => `- ${"{a: ".repeat(30)}${"}".repeat(30)}\n`.repeat(12_000),
  "nested explicit keys.yaml": () => `- ${"? ".repeat(17)}a\n`.repeat(40_000),
  "anchors.yaml": () => times(7, (k) => `k${k}: [${times(99_000, (i) => `&a${k}_${i} x,`)}]\n`),
  "merges.yaml": () => `a: &a {${times(1000, (i) => `k${i}`, ",")}}\nlines:\n${"- <<: *a\n".repeat(99_000)}`,
  "documents.yaml": () => "---\n".repeat(740_000),
  "document ends.yaml": () => "a\n...\n".repeat(2_700_000),
  "directives.yaml": () => times(900_000, (i) => `%TAG !a${i}! x\n`),
  "blank rows and a slip.yaml": () => `${"\n".repeat(16_000_000)}: : [`,
  "carriage returns.yaml": () => `${"\r".repeat(16_000_000)}x`,
  "no-break spaces.yaml": () => Buffer.alloc(16_000_000, "a\xa0", "latin1"),
  "a long value.yaml": () => `name: ${"a\n  ".repeat(900_000)}`,
  "a long value of escapes.yaml": () => `name: "${"\\n".repeat(8_000_000)}"`,
  "many long values.yaml": () => times(160, (i) => `k${i}: "${"\\n".repeat(49_000)}"\n`),
  "a long key.yaml": () => `"${"a b ".repeat(4_000_000)}": 1`,
  "closing brackets.yaml": () => "]".repeat(16_000_000),
  "100,000 channels and a wrong one.cmf": () =>
    `${times(99_999, (i) => `name: a.h${i}; baud: 300; service: login; terminal_type: T${i};\n`)}name: all; end;`,
  "statements.cmf": () => "Baud:10;".repeat(2_000_000),
  "semicolons.cmf": () => ";".repeat(16_000_000),
  "ranges.cmf": () => "name: a00000-a99998;\n".repeat(700_000),
  "an open comment.cmf": () => "/* \n".repeat(4_000_000),
  "100,000 rows and a wrong one.csv": () => `name,type\n${times(99_999, (i) => `tty${i},1050\n`)}all,1050`,
  "100,000 rows and a wrong one.xlsx": () =>
    workbook({ Lines: row("name", "type") + times(99_999, (i) => row(`tty${i}`, 1050)) + row("all", 1050) }),
  "an archive of 400 MB.xlsx": () => workbook({ Lines: " ".repeat(400_000_000) }),
  "empty cells.xlsx": () => workbook({ Lines: "<c/>".repeat(12_000_000) }),
  "attributes.xlsx": () => workbook({ Lines: `<c ${times(40, (i) => `a${i}="" `)}/>`.repeat(170_000) }),
  "entities.xlsx": () => workbook({ Lines: row("&#65;".repeat(30_000)).repeat(320) }),
  "long number formats.xlsx": () =>
    workbook(
      { Lines: '<row><c s="1"><v>1</v></c></row>'.repeat(490_000) },
      { styles: stylesWith("#".repeat(250)) },
    ),
  "short number formats.xlsx": () =>
    workbook({ Lines: '<row><c s="1"><v>1</v></c></row>'.repeat(490_000) }, { styles: stylesWith("0-0") }),
  "a repeated string.xlsx": () =>
    workbook(
      { Lines: '<row><c t="s"><v>0</v></c></row>'.repeat(1_000_000) },
      { strings: [`<t>${"x".repeat(32_000)}</t>`] },
    ),
};

const USAGE =
  "data:text/javascript,process.on('exit',()=>console.log(JSON.stringify(process.resourceUsage())))";
// On Linux a process's peak memory starts from its parent's, and this one has held the file.
const GO_BETWEEN =
  "process.exitCode = child_process.spawnSync(process.execPath, process.argv.slice(1), { stdio: 'inherit' }).status";
const folder = mkdtempSync(join(tmpdir(), "gioc-"));
const chosen = Object.keys(FILES).filter((name) =>
  process.argv.slice(2).every((word) => name.includes(word)),
);
for (const name of chosen) {
  const file = join(folder, name);
  writeFileSync(file, FILES[name]());
  const run = spawnSync(
    process.execPath,
    ["-e", GO_BETWEEN, "--", "--import", USAGE, "dist/gioc.js", "check", file],
    {
      encoding: "utf8",
    },
  );
  const usage = JSON.parse(run.stdout.trim().split("\n").at(-1) || "{}");
  const [seconds, megabytes] = [(usage.userCPUTime + usage.systemCPUTime) / 1e6, usage.maxRSS / 1024];
  const holds = run.status === 2 && seconds < 2 && megabytes < 250;
  if (!holds) process.exitCode = 1;
  const said = run.stderr.replace(file, "").split("\n")[0].slice(0, 60);
  console.log(
    `${holds ? "ok    " : "MISSED"} ${seconds.toFixed(1)} s ${megabytes.toFixed(0).padStart(4)} MB  ${name}${said}`,
  );
  rmSync(file);
}
rmSync(folder, { recursive: true });
