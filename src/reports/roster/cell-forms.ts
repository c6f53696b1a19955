// What a cell looks like, in any language.

const EMAIL = /^[^\s@<>]+@[^\s@<>]+$/;
const NAME = /^[\p{L}\p{M}][\p{L}\p{M} .,'’-]{0,99}$/u;
const LOGIN = /^[a-z][a-z._-]{2,30}$/;
const CODE = /^#?[\p{L}\d][\p{L}\d._/-]{0,63}$/u;
const DATE = /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}(?![\d-])/;
const NUMBER = /^-?\d{1,15}([.,]\d{1,20})?$/;
/** What exports put where they have nothing: a dash, an underscore, a database's NULL. */
const PLACEHOLDER = /^([\p{P}\s]*|NULL|[Nn]\/[Aa])$/u;

export function isEmail(text: string): boolean {
  return text.length < 1000 && EMAIL.test(text);
}

export function isBlank(text: string): boolean {
  return PLACEHOLDER.test(text);
}

export function looksLikeName(text: string): boolean {
  return NAME.test(text) && !LOGIN.test(text);
}

/** A number, a code with a digit in it, or a login name; but no date, and no mark with decimals. */
export function looksLikeId(text: string): boolean {
  if (LOGIN.test(text)) return true;
  return CODE.test(text) && /\d/.test(text) && !DATE.test(text) && !/^\d+\.\d*[1-9]$|\.00$/.test(text);
}

/** A mark, with a decimal point or comma. Null for anything else. */
export function numberIn(text: string): number | null {
  const bare = text.replace(/ ?%$/, "");
  return NUMBER.test(bare) ? Number(bare.replace(",", ".")) : null;
}

/** Whether more than half pass. A few summary rows may be among them. */
export function mostly<Item>(items: readonly Item[], test: (item: Item) => boolean): boolean {
  return 2 * items.filter(test).length > items.length;
}
