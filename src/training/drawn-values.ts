import type { Millis } from "../../sim/vocabulary.ts";
import type { YamlNode } from "../site-file/yaml-node.ts";
import { foldKey } from "../site-file/yaml-schema.ts";
import type { Data } from "../site-file/yaml-tree.ts";
import { quoted } from "../text/printable.ts";
import { advice } from "../text/suggest.ts";
import { UserError } from "../text/user-error.ts";

export interface Drawn {
  text: string;
  /** Set for a moment of the exercise, which prose gives as the time of day. */
  time?: Millis;
}

const NAME = /^[a-z]\w*$/i;
const REFERENCE = /\$(?:\$|([a-z]\w*)|\{([a-z]\w*)\})/gi;
const PROSE = ["title", "briefing", "goal", "hints", "why", "say", "explanation", "ask", "right", "wrong"];
/** A value may be made of others, each several times, so a small file could ask for any amount of text. */
const MOST_CHARACTERS = 1_000_000;

/** What one variant drew, and the putting of it in place of `$name`. */
export class DrawnValues {
  private readonly values = new Map<string, Drawn>();
  /** YAML aliases share their lists and mappings, and none may be filled in twice. */
  private readonly filled = new Set<Data>();
  private added = 0;

  define(name: string, value: Drawn): void {
    if (!NAME.test(name)) {
      throw new UserError(`${quoted(name)} cannot be a name; use letters, digits and _, with a letter first`);
    }
    if (this.values.has(name.toLowerCase())) throw new UserError(`${name} is drawn twice; keep one`);
    this.values.set(name.toLowerCase(), value);
  }

  /** Changes the data under `node`, which is already parsed, so a value can only ever be text. */
  fillIn(node: YamlNode, clock?: (time: Millis) => string, isProse = false): void {
    const { data } = node;
    if (typeof data !== "object" || this.filled.has(data)) return;
    this.filled.add(data);
    for (const key of Object.keys(data)) this.fillKey(node, key, clock, isProse);
  }

  /** The same for one key of `parent`, as the file spells it. */
  fillKey(parent: YamlNode, key: string, clock?: (time: Millis) => string, inProse = false): void {
    const node = parent.at(Array.isArray(parent.data) ? Number(key) : key);
    const isProse = inProse || PROSE.includes(foldKey(key));
    if (typeof node.data !== "string") {
      this.fillIn(node, clock, isProse);
      return;
    }
    const isRead = isProse || /^warn\s/i.test(node.data);
    (parent.data as Record<string, Data>)[key] = this.fill(node.data, node, isRead ? clock : undefined);
  }

  private fill(text: string, place: YamlNode, clock?: (time: Millis) => string): string {
    return text.replace(REFERENCE, (written, bare?: string, braced?: string) => {
      const name = bare ?? braced;
      if (name === undefined) return "$";
      const value = this.values.get(name.toLowerCase());
      if (value === undefined) {
        const known = Array.from(this.values.keys(), (other) => `$${other}`);
        const fix = advice(`$${name}`, known) || "; draw it first, or write $$ for a dollar sign";
        place.report(`${quoted(written)} has not been drawn under variants${fix}`);
        return written;
      }
      this.added += value.text.length;
      if (this.added > MOST_CHARACTERS) {
        const message = "the drawn values come to too much text; the limit is 1,000,000 characters";
        place.problems.stop({ file: place.file, line: place.line, message });
      }
      return clock && value.time !== undefined ? clock(value.time) : value.text;
    });
  }
}
