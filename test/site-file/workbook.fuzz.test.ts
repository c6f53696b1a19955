import fc from "fast-check";
import { expect, it } from "vitest";
import { nodeFiles } from "../../src/node/files.ts";
import { readWorkbook } from "../../src/site-file/workbook/workbook.ts";
import { UserError } from "../../src/text/user-error.ts";
import { TABLE, workbook } from "./workbooks.ts";

const whole = workbook({ Lines: TABLE });

it("a workbook gives sheets or a clear error, however its bytes or its XML are damaged", () => {
  const scrap = fc.constantFrom(...'<>/"&', "", '<c t="s">', '<row r="-1">', "&#9999999;", "<![CDATA[");
  const property = fc.property(
    fc.nat(whole.length - 1),
    fc.nat(255),
    fc.nat(300),
    scrap,
    (at, byte, cut, put) => {
      const change = (xml) => xml.slice(0, cut) + put + xml.slice(cut + (byte % 4));
      for (const bytes of [Uint8Array.from(whole).with(at, byte), workbook({ Lines: TABLE }, { change })]) {
        try {
          expect(readWorkbook(bytes, nodeFiles.workbookTools())[0].csv).toEqual(expect.any(String));
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
        }
      }
    },
  );
  fc.assert(property, { seed: 1967, numRuns: 500 });
});
