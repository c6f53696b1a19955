/**
 * The fingerprint of each built-in exercise's text in each release that has another. A recording holds the text
 * that it was made from, and by these it still counts towards the course when it is carried on.
 */
export const RELEASED_TEXTS: ReadonlyMap<string, readonly number[]> = new Map([
  ["morning-startup", [4118013414]],
  ["reading-inventory", [932321344]],
  ["failed-line", [2351223171]],
  ["scaling-down", [752356957]],
  ["demonstration", [1775278651]],
  ["silent-line", [1258351349]],
  ["alert-flood", [1933024853]],
  ["orderly-shutdown", [3431499662]],
  ["noisy-line", [3354528084]],
  ["stuck-line", [4068210074]],
  ["lost-processor", [2336736736]],
  ["whole-shift", [1153389900]],
]);
