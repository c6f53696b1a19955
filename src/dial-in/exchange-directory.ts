import type { Configuration, LineType } from "../../sim/configuration.ts";
import type { LineId } from "../../sim/vocabulary.ts";
import { asDialled } from "../site-file/line-types.ts";
import { columns } from "../text/columns.ts";
import { DASHES } from "../text/dashes.ts";
import { groupBy } from "../text/group-by.ts";
import { plural } from "../text/printable.ts";
import { listRanges } from "../text/ranges.ts";
import { UserError } from "../text/user-error.ts";
import type { Directory } from "../world/directory.ts";
import type { Listing } from "./wire.ts";

const MOST_TYPES_LISTED = 40;
/** Of each dedicated type. The others can still be typed. */
const MOST_LINES_LISTED = 2;

export interface Destination {
  type: LineType;
  /** A dedicated line to switch on; null to dial the type's number. */
  line: LineId | null;
}

/** What a caller can reach, and what to type for it. */
export class ExchangeDirectory {
  readonly rows: readonly string[];
  /** The same, for a page that makes a button of each. */
  readonly listings: readonly Listing[];
  /** Something that could be typed at this site. */
  readonly example: string;
  private readonly configuration: Configuration;
  private readonly names: Directory;
  /** For each type, its number, or else its lines. */
  private readonly ways = new Map<string, string>();

  constructor(configuration: Configuration, names: Directory) {
    const { name: site, lines, lineTypes } = configuration;
    this.configuration = configuration;
    this.names = names;
    const linesOf = new Map(groupBy(lines, ({ type }) => type).map((alike) => [alike[0].type, alike]));
    for (const { name, number } of lineTypes) {
      this.ways.set(name, number ?? listRanges(linesOf.get(name)?.map((line) => line.name) ?? [], 2));
    }
    this.example = lineTypes.find(({ number }) => number !== null)?.number ?? names.name(0);
    const table = (heading: string, types: LineType[]): string[] => {
      const cells = types
        .slice(0, MOST_TYPES_LISTED)
        .map(({ name, terminal, baud }) => [`  ${this.ways.get(name)}`, name, terminal, `${baud} baud`]);
      const more = types.length - cells.length;
      const tail = more > 0 ? [`  and ${plural(more, "more type")}`] : [];
      return types.length > 0 ? ["", heading, ...columns(cells), ...tail] : [];
    };
    const dialled = lineTypes.filter(({ number }) => number !== null);
    const dedicated = lineTypes.filter(({ number }) => number === null);
    this.listings = [...dialled, ...dedicated]
      .slice(0, MOST_TYPES_LISTED)
      .flatMap(({ name, number, terminal }) => {
        if (number !== null) return { dial: number, note: terminal };
        const own = linesOf.get(name)?.slice(0, MOST_LINES_LISTED) ?? [];
        return own.map((line) => ({ dial: line.name, note: name }));
      });
    this.rows = [
      `Exchange directory: ${site}`,
      ...table("To dial, type a number or a type name:", dialled),
      ...table("To switch on a dedicated terminal, type the name of its line:", dedicated),
      "",
    ];
  }

  /** Null if the text names nothing here. If it names something that is reached another way, an error says how. */
  find(text: string): Destination | null {
    const { names, configuration } = this;
    const line = names.find(text) ?? null;
    const ofLine = line === null ? undefined : names.findType(configuration.lines[line]?.type ?? "");
    const digits = asDialled(text.replace(DASHES, "-"));
    const type =
      names.findType(text) ??
      configuration.lineTypes.find(({ number }) => number !== null && asDialled(number) === digits);
    if (type?.number) return { type, line: null };
    if (ofLine?.number === null) return { type: ofLine, line };
    if (ofLine) throw new UserError(`${text} is reached through the exchange: dial ${ofLine.number}.`);
    if (!type) return null;
    throw new UserError(
      `${type.name} has no number. Type the name of one line: ${this.ways.get(type.name)}.`,
    );
  }
}
