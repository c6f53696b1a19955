const SUFFIX = /^(jr|sr|ii|iii|iv|ph\.?d|m\.?d)\.?$/i;

/** A name as it is shown: with single spaces, composed accents, and `Last, First` turned round. */
export function usualName(written: string): string {
  const name = written.normalize().replace(/\s+/g, " ").trim();
  const parts = name
    .split(/[,，]/)
    .map((part) => part.trim())
    .filter((part) => part !== "");
  const suffixes = parts.filter((part, i) => i > 0 && SUFFIX.test(part));
  const [last, first, ...more] = parts.filter((part) => !suffixes.includes(part));
  return first === undefined || more.length > 0 ? name : [first, last, ...suffixes].join(" ");
}

/**
 * The same for every way of writing one name: in any letter case, spacing or Unicode form, with curled apostrophes
 * and dashes, or as `Last, First`. Accents count, since Ana and Aña are two names.
 */
export function nameKey(name: string): string {
  return (
    usualName(name.normalize("NFKC"))
      // By way of capitals, so that ß meets SS, and the Turkish ı and İ meet i.
      .toLowerCase()
      .toUpperCase()
      .toLowerCase()
      .replaceAll("i\u0307", "i")
      .replace(/[\s,\p{Default_Ignorable_Code_Point}]/gu, "")
      .replace(/[‘’ʼ`]/g, "'")
      .replace(/\p{Pd}/gu, "-")
      .normalize()
  );
}

/** The person of a user's name, which is `Person.Project`. */
export function personOf(user: string): string {
  return user.replace(/\..*/s, "");
}
