import { describe, expect, it } from "vitest";
import { nodeFiles } from "../../src/node/files.ts";
import { loadSite } from "../../src/site-file/load-site.ts";
import { readWorkbook } from "../../src/site-file/workbook/workbook.ts";
import { pageWorkbookTools } from "../../src/web/platform/workbook-tools.ts";
import { faultsIn } from "./faults-in.ts";
import { scratch } from "./scratch.ts";
import { archive, row, stylesWith, TABLE, workbook } from "./workbooks.ts";

const LINES = [
  { name: "tty100", type: "1050" },
  { name: "büro", type: "tty37" },
];
const load = (bytes, name = "t.xlsx") => loadSite(nodeFiles, scratch({ [name]: bytes })(name));
const csv = (rows, options) => readWorkbook(workbook({ S: rows }, options), nodeFiles.workbookTools())[0].csv;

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
    ["a sheet with > in its name", workbook({ "Marks > 50": TABLE })],
    [
      "comments, and spaces in its tags",
      workbook(
        { Lines: `<!-- ${row("old", 1050)} -->${TABLE}` },
        { change: (xml) => xml.replace(/="([^"]*)"/g, "\n = '$1'") },
      ),
    ],
    [
      "XML in UTF-16",
      workbook({ Lines: TABLE }, { change: (xml) => Buffer.from(`\ufeff${xml}`, "utf16le") }),
    ],
  ])("with %s gives its lines", (_, bytes) => {
    expect(load(bytes).lines).toEqual(LINES);
  });

  it.each([
    ["xl/workbook2.xml", "xl/_rels/workbook2.xml.rels", "../data/"],
    ["Book.xml", "_rels/Book.xml.rels", "./data/"],
    ["a/b/main", "a/b/_rels/main.rels", "/DATA/"],
  ])("is found by its relationships, from the main part %s", (main, related, folder) => {
    const link = (kind, target) =>
      `<Relationship Id="${kind}" Type="http://purl.oclc.org/ooxml/officeDocument/relationships/${kind}" Target="${target}"/>`;
    const links =
      link("worksheet", `${folder}my%20lines.xml`) +
      link("sharedStrings", `${folder}s.xml`) +
      link("styles", `${folder}f.xml`);
    const line = '<row><c s="1"><v>7</v></c><c t="s"><v>0</v></c></row>';
    const bytes = archive({
      "_rels/.rels": `<Relationships>${link("officeDocument", main)}</Relationships>`,
      [main]: '<workbook xmlns:q="q"><sheets><sheet name="S" q:id="worksheet"/></sheets></workbook>',
      [related]: `<Relationships>${links}</Relationships>`,
      "data/my lines.xml": `<worksheet><sheetData>${row("name", "type")}${line}</sheetData></worksheet>`,
      "data/s.xml": "<sst><si><t>tty37</t></si></sst>",
      "data/f.xml": stylesWith('"tty"000'),
    });
    expect(load(bytes).lines).toEqual([{ name: "tty007", type: "tty37" }]);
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

  it.each([
    ["0000000;@", "0001234"],
    ["0000000_);\\(0\\)", "0001234"],
    ["[$-409]00000", "01234"],
    ["000\\-00\\-0000", "000-00-1234"],
    ["00-00", "12-34"],
    ['\\S00000"x"', "S01234x"],
    ['00"."000', "01.234"],
    ["##00000", "01234"],
    ["0", "1234"],
    ['"S"General', "S1234"],
    ["#,##0", "1234"],
    ["0.00", "1234"],
    ["0.0E+00", "1234"],
    [";;;", "1234"],
  ])("has 1234 in the format %s as %s, in Node and in the page", (format, shown) => {
    const bytes = workbook({ S: number(1234, 1) }, { styles: stylesWith(format) });
    const inNode = nodeFiles.workbookTools();
    for (const tools of [inNode, { ...inNode, formatNumber: pageWorkbookTools.formatNumber }]) {
      expect(readWorkbook(bytes, tools)[0].csv).toBe(shown);
    }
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
    ["only other things in it", () => archive({ "content.xml": "<a/>" }), "not an .xlsx workbook"],
    [
      "a word processor's document in it",
      () =>
        archive({
          "_rels/.rels":
            '<Relationships><Relationship Type="a/officeDocument" Target="d.xml"/></Relationships>',
          "d.xml": "<document/>",
        }),
      "not an .xlsx workbook",
    ],
    ["tags that do not pair", () => workbook({ A: `<row>${TABLE}` }), "damaged"],
    ["tags nested too deep", () => workbook({ A: "<a>".repeat(200) + "</a>".repeat(200) }), "damaged"],
    [
      "entities of its own",
      () => workbook({ A: row("&a;") }, { change: (xml) => `<!DOCTYPE x [<!ENTITY a "b">]>${xml}` }),
      "damaged",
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
