// The parser keeps an object for each value, and cannot be stopped part of the way. So a file's size is judged first,
// from its punctuation alone.

/** Keys count too, and so does each pair of square brackets. 100,000 lines written one by one need up to 700,000. */
const MAX_VALUES = 750_000;
const MAX_ROWS = 1_000_000;

/** A comment, which is passed over, or a mark that may bring a value. */
const MARK = /(?:^|[ \t])#+[^\n"'#]*(?=\n)|^(?:---|\.\.\.|%)|[\n,:[\]{}]|[-?](?=\s)/gm;
const WEIGHTS: Record<string, number> = { "-": 1, "[": 2, ",": 1, ":": 2, "?": 2 };
const WEIGHT_OF_A_DOCUMENT = 10;

/** Why the text is too big to parse, or null. Punctuation inside a value is counted too, which errs on the safe side. */
export function excessOf(text: string): string | null {
  const brackets: string[] = [];
  let values = 0;
  let rows = 0;
  let isPairCounted = false;
  for (const [mark] of text.matchAll(MARK)) {
    if (mark === "[" || mark === "{") brackets.push(mark);
    if (mark === "\n") rows++;
    // One that closes nothing is counted, so that no run of marks is free.
    else if (mark === "]" || mark === "}") values += brackets.pop() === undefined ? 1 : 0;
    else if (mark === ":" && isPairCounted) isPairCounted = false;
    else if (!mark.includes("#")) {
      // In braces a key needs no colon, so the pair is counted where it starts.
      isPairCounted = mark === "{" || (mark === "," && brackets.at(-1) === "{");
      values += isPairCounted ? 2 : (WEIGHTS[mark] ?? WEIGHT_OF_A_DOCUMENT);
    }
    if (values > MAX_VALUES) return "the file has too many values; the limit is 750,000, or 100,000 lines";
    if (rows > MAX_ROWS) return "the file has too many rows; the limit is 1,000,000";
  }
  return null;
}
