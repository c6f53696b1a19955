import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { nodeFiles } from "../../src/node/files.ts";
import { loadSite } from "../../src/site-file/load-site.ts";
import { readWorkbook } from "../../src/site-file/workbook/workbook.ts";
import { faultsIn } from "./faults-in.ts";
import { scratch } from "./scratch.ts";
import { row, TABLE, workbook } from "./workbooks.ts";

const LINES = [
  { name: "tty100", type: "1050" },
  { name: "büro", type: "tty37" },
];
const load = (bytes, name = "t.xlsx") => loadSite(nodeFiles, scratch({ [name]: bytes })(name));
const csv = (rows, options) => readWorkbook(workbook({ S: rows }, options))[0].csv;

describe("a line table in a workbook", () => {
  it.each(["libreoffice", "openpyxl"])("as %s saves it reads as its CSV does", (program) => {
    const site = loadSite(nodeFiles, `fixtures/workbooks/lines-${program}.xlsx`);
    expect(site).toEqual(loadSite(nodeFiles, "fixtures/workbooks/lines.csv"));
  });

  it.each([
    ["one sheet", workbook({ Lines: TABLE })],
    ["other sheets before it", workbook({ Empty: "", Notes: row("See the next sheet"), Lines: TABLE })],
    ["an old table hidden", workbook({ Old: TABLE + row("x", 1050), Lines: TABLE }, { hidden: ["Old"] })],
    ["prefixes on its tags", workbook({ Lines: TABLE }, { change: (xml) => xml.replace(/<\/?/g, "$&x:") })],
    [
      "white space between tags",
      workbook({ Lines: TABLE }, { change: (xml) => xml.replaceAll("><", ">\n <") }),
    ],
    [
      "paths from the root",
      workbook({ Lines: TABLE }, { change: (xml) => xml.replace('"works', '"/xl/works') }),
    ],
  ])("with %s gives its lines", (_, bytes) => {
    expect(load(bytes).lines).toEqual(LINES);
  });

  it("is known by its content, and may be named by a site file", () => {
    const path = scratch({ "s.yaml": "lines: table", table: workbook({ Lines: TABLE }) });
    expect(loadSite(nodeFiles, path("table")).lines).toEqual(LINES);
    expect(loadSite(nodeFiles, path("s.yaml")).lines).toEqual(LINES);
  });

  it("has its errors at the numbers of their rows", () => {
    const rows = row("A title\nof two lines") + TABLE + row("x", 1051).replace("<row", '<row r="40"');
    expect(faultsIn(() => load(workbook({ S: rows })))).toEqual([
      expect.stringContaining('t.xlsx:40: unknown line type "1051"'),
    ]);
  });
});

describe("a sheet's CSV", () => {
  const number = (value, style = 0) => `<row><c s="${style}"><v>${value}</v></c></row>`;
  const styles = `<numFmts><numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode="&quot;tty&quot;00"/></numFmts>
    <cellStyleXfs><xf numFmtId="165"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs>`;

  it.each([
    ["gaps", '<row r="3"><c r="B3"><v>1</v></c><c r="C3" s="1"/><c r="E3"><v>2</v></c></row>', "\n\n,1,,,2"],
    ["numbers", number("1.23456789012E+11") + number("134.49999999999997"), "123456789012\n134.5"],
    ["numbers padded by their format", number(7, 1) + number(7, 2), "007\ntty07"],
    [
      "entities",
      row("a&amp;b &#233;&#x1F600; _x0041_ _x005F_x0041_", 'x, "y"'),
      'a&b é😀 A _x0041_,"x, ""y"""',
    ],
    ["character data", row("<![CDATA[a <b> & c]]>"), "a <b> & c"],
    ["shared strings in runs", '<row><c t="s"><v>1</v></c><c t="s"><v>0</v></c></row>', "山田 太郎"],
    [
      "formulas",
      '<row><c t="str"><f>A1</f><v>x</v></c><c><f>A1</f><v/></c><c t="b"><v>1</v></c></row>',
      "x,#N/A,TRUE",
    ],
  ])("has %s as a spreadsheet shows them", (_, rows, text) => {
    const strings = [
      "<t/>",
      '<r><t>山田</t></r><r><t xml:space="preserve"> 太郎</t></r><rPh><t>ヤマダ</t></rPh>',
    ];
    expect(csv(rows, { strings, styles })).toBe(text);
  });

  it("is whole when the sheet unpacks in many pieces", () => {
    const cells = Array.from({ length: 5000 }, (_, i) => `é${(i * 7919) % 10_007}&`);
    const rows = cells.map((cell, i) => row(i % 2 ? `<![CDATA[${cell}]]>` : `${cell}amp;`));
    expect(csv(rows.join(""))).toBe(cells.join("\n"));
  });
});

describe("a workbook that cannot be read", () => {
  const whole = workbook({ Lines: TABLE });
  const repeated = '<row><c t="s"><v>0</v></c></row>'.repeat(600);

  it.each([
    [
      "two tables",
      () => workbook({ A: TABLE, B: TABLE + row("x", 1050) }),
      'the sheets "A" and "B" could both',
    ],
    ["no table", () => workbook({ A: row("name", "kind") }), "t.xlsx:1: the header has no column type"],
    ["its end cut off", () => whole.subarray(0, whole.length / 2), "damaged or cut off"],
    [
      "only other things in it",
      () => zipSync({ "content.xml": Buffer.from("<a/>") }),
      "not an .xlsx workbook",
    ],
    ["too much when unpacked", () => workbook({ A: " ".repeat(51_000_000) }), "unpacks to too much"],
    [
      "a string repeated",
      () => workbook({ A: repeated }, { strings: [`<t>${"x".repeat(30_000)}</t>`] }),
      "holds too much",
    ],
    ["a row far down", () => workbook({ A: row("x").replace("<row", '<row r="9e9"') }), "holds too much"],
  ])("with %s says so", (_, make, message) => {
    expect(faultsIn(() => load(make()))).toEqual([expect.stringContaining(message)]);
  });
});
