import { UserError } from "../../text/user-error.ts";
import { numberIn } from "../roster/cell-forms.ts";
import { letters } from "../roster/words.ts";
import type { ClassList, ListedPerson } from "../roster.ts";
import { type GradeItem, identifiedBy, type UploadForm } from "./upload-form.ts";

const KEYS = ["OrgDefinedId", "Username"];
const END_OF_LINE = "End-of-Line Indicator";
/** `Essay Points Grade <Numeric MaxPoints:10 Weight:5>` */
const GRADE_ITEM = /^(.*) Points Grade(?: <Numeric MaxPoints:([\d.,]+)[^<>]*>)?$/;

/** Brightspace imports the keys, the marks and a mark for the end of the row. Names and addresses must stay out. */
export function brightspaceForm({ header, keyColumns, people }: ClassList): UploadForm {
  const keys = keyColumns.flatMap((column, i) => {
    const usual = KEYS.find((key) => letters(key) === letters(header[column] ?? ""));
    // In another language, the keys are known by the # before them.
    const isGuarded = people.every(({ row }) => row[column]?.startsWith("#"));
    if (usual === undefined && !isGuarded) return [];
    const keyOf = ({ cells }: ListedPerson): string => cells[i] ?? "";
    return [{ heading: usual ?? header[column], keyOf, identified: identifiedBy(people, keyOf) }];
  });
  if (keys.length === 0) {
    throw new UserError(
      "this is not Brightspace's export, which has OrgDefinedId or Username; in Brightspace, choose Grades, then Export",
    );
  }
  keys.sort((a, b) => Number(a.heading === "Username") - Number(b.heading === "Username"));
  const hasOwnEnd = people.every(({ row }) => row[header.length - 1] === "#");
  const items = header.flatMap((heading, column): GradeItem[] => {
    const [, title, outOf = ""] = GRADE_ITEM.exec(heading) ?? [];
    return title === undefined ? [] : [{ column, title, outOf: numberIn(outOf) }];
  });

  return {
    items,
    identifies: (person) => keys.some(({ identified }) => identified.has(person)),
    rows: (columns, marked) => [
      [
        ...keys.map(({ heading }) => heading),
        ...columns.map(({ exercise, item }) => header[item?.column ?? -1] ?? `${exercise} Points Grade`),
        (hasOwnEnd && header.at(-1)) || END_OF_LINE,
      ],
      ...marked.map(({ person, marks }) => [
        ...keys.map(({ keyOf, identified }) => (identified.has(person) ? `#${keyOf(person)}` : "")),
        ...marks,
        "#",
      ]),
    ],
  };
}
