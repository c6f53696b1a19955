// Invented. Surnames are put together from these halves, so that none is meant as anyone's.
const HEADS =
  "Ald Bex Bram Cald Cress Dov Eld Fenn Garl Hask Ives Jess Kett Lark Marl Nett Orm Pell Quill Rudd Sarn Tarn Ulv Verr Wick Yarl Zell Brenn Thess".split(
    " ",
  );
const TAILS =
  "acre bury combe dell ery fold gate holt ing kirk low mere ney ock pool rick stow thorp vane wyn by ith and".split(
    " ",
  );
const PROJECTS = "Optics Lattice Tides Syntax Orbits Census Enzyme Bridges Chess Weather Ledger".split(" ");

// The three lengths share no factor, so counting through them repeats no name before all are used.
export const NAME_COUNT = HEADS.length * TAILS.length * PROJECTS.length;
const made: (string | null)[] = new Array(NAME_COUNT).fill(null);

export function personName(serial: number): string {
  return `${HEADS[(serial * 12) % HEADS.length]}${TAILS[(serial * 7) % TAILS.length]}`;
}

/** `Person.Project` for the nth caller. */
export function userName(serial: number): string {
  const place = serial % NAME_COUNT;
  made[place] ??= `${personName(place)}.${PROJECTS[(place * 4) % PROJECTS.length]}`;
  return made[place];
}
