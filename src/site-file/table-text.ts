import type { Files } from "../platform/files.ts";
import { quoted } from "../text/printable.ts";
import { FileError, UserError } from "../text/user-error.ts";
import { decodeText, MAX_FILE_BYTES } from "./read-text.ts";
import { isArchive, readWorkbook, type Sheet } from "./workbook/workbook.ts";

/**
 * The text of a file that may be a workbook, which gives the CSV of the sheet for which `hasHeader` holds. If there
 * is none, it is the first with anything on it, so that its reader can say what that lacks.
 */
export function decodeTable(
  files: Files,
  bytes: Uint8Array,
  file: string,
  hasHeader: (csv: string) => boolean,
): string {
  if (!isArchive(bytes)) return decodeText(bytes, file);
  try {
    if (bytes.length > MAX_FILE_BYTES) throw new UserError("the file is too big; the limit is 16 MB");
    return chooseSheet(readWorkbook(bytes, files.workbookTools()), hasHeader);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new FileError([{ file, line: null, message: error.message }]);
  }
}

function chooseSheet(sheets: readonly Sheet[], hasHeader: (csv: string) => boolean): string {
  const [table, ...others] = sheets.filter(({ csv }) => hasHeader(csv));
  const rival = others.find(({ csv }) => csv !== table?.csv);
  if (table && rival) {
    const names = `${quoted(table.name)} and ${quoted(rival.name)}`;
    throw new UserError(`the sheets ${names} could both be the table; hide all but one, or join them`);
  }
  return (table ?? sheets.find(({ csv }) => csv !== ""))?.csv ?? "";
}
