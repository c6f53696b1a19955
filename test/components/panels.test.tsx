import { stripVTControlCharacters } from "node:util";
import { render } from "ink-testing-library";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { AlertList } from "../../components/alert-list.tsx";
import { Header } from "../../components/header.tsx";
import { Inventory } from "../../components/inventory.tsx";
import { layOutPrompt, Prompt } from "../../components/prompt.tsx";
import { Switchboard } from "../../components/switchboard.tsx";
import { TooSmall } from "../../components/too-small.tsx";
import { TrafficChart } from "../../components/traffic.tsx";

function rowsOf(element) {
  const { lastFrame, unmount } = render(element);
  const rows = stripVTControlCharacters(lastFrame()).split("\n");
  unmount();
  return rows;
}

const HEADER = {
  site: "Tech Square",
  time: "1967-05-19 08:00:00",
  speed: "30x",
  seed: 7,
  counts: { active: 3, "on-hook": 2, "off-hook": 1, disabled: 4 },
  unacknowledged: 4,
  condition: null,
  badges: [],
  tabs: ["Lines", "Traffic"].map((title) => ({ title, key: null, open: title === "Traffic" })),
  position: "",
  width: 80,
};

test("the header gives the site, time, speed, counts and the view that is open", () => {
  const [top, counts, tabs] = rowsOf(<Header {...HEADER} />);
  expect(top).toMatch(/Tech Square +1967-05-19 08:00:00 +30x +seed 7 +! 4 unacknowledged/);
  expect(counts).toMatch(/3 active.*2 on-hook.*1 off-hook.*4 disabled/);
  expect(tabs).toContain("[Traffic]");
});

test("a long site name and badges give way to the clock and the count of alerts", () => {
  const rows = rowsOf(
    <Header {...HEADER} site={"Long ".repeat(30)} badges={["REC", "telnet 127.0.0.1:2323"]} />,
  );
  expect(rows[0]).toMatch(/Long.*08:00:00.*! 4 unacknowledged/);
  expect(rows.join()).toContain("telnet 127.0.0.1:2323");
  expect(rows).toHaveLength(3);
});

const LINE = {
  name: "tty100",
  type: "1050",
  status: "active",
  pending: "off-hook",
  note: "Ada.Optics",
  timeInState: "12m",
};
const INVENTORY = { columns: 1, nameWidth: 6, typeWidth: 4, empty: "None.", width: 80, height: 3 };

test("an inventory row has name, type, status, pending status, user and time", () => {
  const [head, first, second] = rowsOf(
    <Inventory {...INVENTORY} lines={[LINE, { ...LINE, live: true, selected: true }]} />,
  );
  expect(head).toMatch(/NAME +TYPE +STATUS +PENDING +USER +TIME/);
  expect(first).toMatch(/^ {2}tty100 +1050 +● active +off-hook +Ada\.Optics +12m/);
  expect(second).toMatch(/^▶ tty100.*\(live\) Ada\.Optics/);
});

test("the longest names, in wide characters too, leave room for the status and time", () => {
  const line = { ...LINE, name: "線".repeat(32), type: "t".repeat(32), note: "u".repeat(65) };
  const rows = rowsOf(<Inventory {...INVENTORY} nameWidth={64} typeWidth={32} lines={[line]} />);
  expect(rows[1]).toMatch(/線…? .*active +off-hook +u+… +12m/);
  expect(stringWidth(rows[1])).toBeLessThanOrEqual(80);
});

test("the switchboard has a different lamp for each status", () => {
  const cells = ["active", "pending", "on-hook", "off-hook", "disabled"].map((lamp, i) => ({
    name: `t${i}`,
    lamp,
  }));
  const board = (density) =>
    rowsOf(
      <Switchboard
        rows={[{ type: "1050", cells }]}
        typeWidth={4}
        nameWidth={2}
        density={density}
        width={80}
        height={2}
      />,
    )[1];
  expect(board("packed")).toBe(" 1050 t0  ●◐○·X");
  expect(board("named").trimEnd()).toBe(" 1050 ● t0 ◐ t1 ○ t2 · t3 X t4");
});

test("a traffic chart stacks its rows, shades the lines that are idle, and shows any refusal at all", () => {
  const samples = [
    { value: 0, capacity: 0, refused: 0, mark: null },
    { value: 1, capacity: 4, refused: 0, mark: "acted" },
    { value: 2, capacity: 2, refused: 0.01, mark: "failed" },
    { value: 4, capacity: 4, refused: 1, mark: null },
  ];
  const chart = { title: "1050", notes: [], top: 4, unit: "", tone: "good", refusals: true, samples };
  expect(rowsOf(<TrafficChart chart={chart} times="08:00     " width={20} height={5} />).slice(1)).toEqual([
    "       4┤       ░ █",
    "        │       ▄██",
    " refused┤        ▁█",
    "        └08:00──▲X─",
  ]);
});

test("each state of an alert has its own word, and those left out are counted", () => {
  const alerts = ["unacknowledged", "cleared-unacknowledged", "acknowledged", "cleared"].map((state) => ({
    state,
    time: "08:20",
    lines: "tty100",
    reason: "channel error",
    next: "",
  }));
  const [title, ...rows] = rowsOf(
    <AlertList title="Alerts" alerts={alerts} more={7} after={[]} width={80} height={5} />,
  );
  expect(title).toContain("7 more");
  expect(rows.map((row) => row.split("08:20")[0].trim())).toEqual(["! NEW", "! CLEARED", "seen", "closed"]);
});

const PROMPT = {
  text: layOutPrompt({ before: "hmu", after: "" }, 80, 4),
  field: null,
  focused: true,
  assistance: { text: "syntax" },
  width: 30,
};

test("the prompt drops whole hints that do not fit", () => {
  const hints = ["first", "second", "the third one"].map((label) => ({ key: "^X", label }));
  expect(rowsOf(<Prompt {...PROMPT} hints={hints} />).map((row) => row.trim())).toEqual([
    "gioc> hmu",
    "syntax",
    "^X first  ^X second",
  ]);
});

test.each([
  ["Filter:", "tt", "y", ["Filter: tty"]],
  ["Filter:", "abcdefghijklmnopqrstuvwxyz", "0123", ["Filter: ghijklmnopqrstuvwxyz0…"]],
  ["Filter:", "\x1b[2J", "", ["Filter: ^[[2J"]],
  ["Shut down, and log out 23 users? (yes/no)", "y", "", ["Shut down, and log out 23", "users? (yes/no) y"]],
])("the field %j shows %j and %j with its cursor in sight", (label, before, after, shown) => {
  const rows = rowsOf(<Prompt {...PROMPT} hints={[]} field={{ label, line: { before, after } }} />);
  expect(rows.slice(0, -2).map((row) => row.trimEnd())).toEqual(shown);
});

test("of a command too long to show, the rows around the cursor show", () => {
  expect(layOutPrompt({ before: "aaaaabbbbbcccccdd", after: "dddeeeee" }, 12, 2)).toEqual({
    rows: ["ccccc", "ddddd"],
    x: 8,
    y: 1,
  });
});

test("a window that is too small says what size is needed", () => {
  expect(rowsOf(<TooSmall width={30} height={8} unacknowledged={2} />).join(" ")).toMatch(
    /30x8.*40x16.*2 +unacknowledged/,
  );
});
