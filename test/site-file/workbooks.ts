import { zipSync } from "fflate";

const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** A row of inline strings and numbers. */
export function row(...cells) {
  const xml = (cell) =>
    typeof cell === "number" ? `<c><v>${cell}</v></c>` : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  return `<row>${cells.map(xml).join("")}</row>`;
}

export const TABLE = row("name", "type") + row("tty100", 1050) + row("büro", "tty37");

/** An .xlsx file from the XML of each sheet's rows. `change` may rewrite each part. */
export function workbook(sheets, { strings = [], hidden = [], styles = "", change = (xml) => xml } = {}) {
  const names = Object.keys(sheets);
  const listed = names.map(
    (name, i) =>
      `<sheet name="${name}" sheetId="${i + 1}" state="${hidden.includes(name) ? "hidden" : "visible"}" r:id="r${i}"/>`,
  );
  const related = names.map(
    (_, i) => `<Relationship Id="r${i}" Type="${RELATION}/worksheet" Target="worksheets/s${i}.xml"/>`,
  );
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${RELATION}"><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${related.join("")}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${strings.map((runs) => `<si>${runs}</si>`).join("")}</sst>`,
    "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
  };
  for (const [i, name] of names.entries()) {
    parts[`xl/worksheets/s${i}.xml`] = `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`;
  }
  return archive(parts, change);
}

export function archive(parts, change = (xml) => xml) {
  const packed = Object.entries(parts).map(([path, xml]) => [path, Buffer.from(change(xml, path))]);
  return Buffer.from(zipSync(Object.fromEntries(packed), { level: 1 }));
}

/** Styles in which a cell with `s="1"` has this number format. */
export function stylesWith(format) {
  const numFmt = `<numFmt numFmtId="164" formatCode="${format.replaceAll('"', "&quot;")}"/>`;
  return `<all><numFmts>${numFmt}</numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></all>`;
}
