import { describe, expect, it } from "vitest";
import { rosterAccount, rosterJson } from "../../src/reports/roster/account.ts";
import { classList, EXPORTS } from "./class-lists.ts";

const people = (list) =>
  list.people.map(({ name, id, email }) => [name, id, email].filter(Boolean).join("|"));
const ROWS = "Zoë,Marsh,0071,zoe@example.edu\nIvo,Cruz,0072,ivo@example.edu";
const CLASS = ["Zoë Marsh|0071|zoe@example.edu", "Ivo Cruz|0072|ivo@example.edu"];

describe("headings", () => {
  it.each([
    "Nome,Apelido,Número de identificação (ID),Endereço de e-mail",
    "Nombre,Apellido(s),Número de ID,Dirección de correo",
    "Prénom,Nom de famille,Numéro d’identification,Adresse de courriel",
    "Nom,Cognoms,Número ID,Adreça electrònica",
    "Etunimi,Sukunimi,Tunnistenumero,Sähköpostiosoite",
    "Имя,Фамилия,Индивидуальный номер,Адрес электронной почты",
    "Name (First),Name (Last),Matr.-Nr.,E-Mail",
    "STU_FIRST_NM,STU_LAST_NM,STU_ID,EMAIL_ADDR",
    "FIRST_NAME_OF_STUDENT,FAMILY_NAME_OF_STUDENT,REGISTRATION_NUMBER,EMAIL_ADDRESS",
    "Student's Legal First Name,StudentSurname,Reg. No.,Contact",
    "Prénom de l'étudiant,Nom de l'étudiant,Matricule,Courriel",
  ])("%s are read with no warning", (header) => {
    const list = classList(`${header}\n${ROWS}`);
    expect([people(list), list.warnings]).toEqual([CLASS, []]);
  });

  it("in an unknown language are taken by the look of their columns, each with a warning", () => {
    const list = classList(`Kurss 12\nIzena,Abizena,Zenbakia,Helbidea\n${ROWS}`);
    expect(people(list)).toEqual(CLASS);
    expect(list.warnings).toEqual([
      expect.stringContaining('column 1, "Izena", is taken for first names'),
      expect.stringContaining('column 2, "Abizena", is taken for last names'),
      expect.stringContaining('column 3, "Zenbakia", is taken for ids'),
    ]);
  });

  it.each([
    ["Name,Preferred Name\nRobert Tull,Bob\nJo Park,", ["Robert Tull", "Jo Park"]],
    ["Name,First name\nRobert Tull,Bob\nJo Park,Jo\nAl Kerr,Al", ["Robert Tull", "Jo Park", "Al Kerr"]],
    ["Preferred name,Surname\nBob,Tull", ["Bob Tull"]],
    ["Vorname,Name\nAl,von Alten", ["Al von Alten"]],
    ["Voornaam,Tussenvoegsel,Achternaam\nJan,van,Dijk\nEva,,Bos", ["Jan van Dijk", "Eva Bos"]],
    ["Apellido paterno,Apellido materno,Nombre\nRuiz,Vega,Ana", ["Ana Ruiz Vega"]],
    ["Last Name,First Name\n_,Sukarno\nTull,.\n-,Cher", ["Sukarno", "Tull", "Cher"]],
    ['Student\n"., Sukarno"\n"Tull, -"', ["Sukarno", "Tull"]],
    ["Ada\nIme\nNimi", ["Ada", "Ime", "Nimi"]],
  ])("%j give the names %j", (text, names) => {
    const list = classList(text);
    expect([people(list), list.warnings]).toEqual([names, []]);
  });

  it("of Brightspace in another language give ids by their #", () => {
    const list = classList("Code org.,Nom,Prénom,Fin de ligne\n#0071,Marsh,Zoë,#\n#,Cruz,Ivo,#");
    expect(people(list)).toEqual(["Zoë Marsh|0071", "Ivo Cruz"]);
  });

  it("with none for names are refused, with what to do", () => {
    const text = "Username,End-of-Line Indicator\n#zmarsh,#\n#icruz,#";
    expect(() => classList(text)).toThrow(/no column of names among "Username".*--column name=/);
    expect(people(classList("Username,Email\nzmarsh,z@x.edu", "name=Username"))).toEqual([
      "zmarsh|zmarsh|z@x.edu",
    ]);
  });
});

describe("a column that no heading explains", () => {
  it.each([
    ["First name,Clan\nZoë,Marsh\nIvo,Cruz", 'column 2, "Clan", looks like part of a name', "last=2"],
    ["Clan,Name\nMarsh,Zoë\nCruz,Ivo", 'column 1, "Clan", looks like part of a name', "last=1"],
    ["Called,Surname\nZoë,Marsh\nIvo,Cruz", 'column 1, "Called", looks like part of a name', "first=1"],
    [
      "Name,Maiden name\nZoë Marsh,Kerr\nIvo Cruz,",
      'column 2, "Maiden name", looks like part of a name',
      "last=2",
    ],
    ["Name,PRN\nZoë Marsh,A0071\nIvo Cruz,A0072", 'column 2, "PRN", looks like ids', "id=2"],
    ["Name,,id\nZoë Marsh,zmarsh,1\nIvo Cruz,icruz,2", "column 2 looks like ids", "id=2"],
    [
      "Name,Tunnus,Email\nZoë Marsh,1,z@x.edu\nIvo Cruz,2,i@x.edu",
      'column 2, "Tunnus", looks like ids',
      "id=2",
    ],
  ])("in %j is named in a warning, whose advice ends it", (text, warning, choice) => {
    expect(classList(text).warnings).toEqual([
      `r.csv: warning: ${warning}, and is left out; to use it, add --column ${choice}`,
    ]);
    expect(classList(text, choice).warnings).toEqual([]);
  });

  it("is named beside the fault that it may have caused", () => {
    expect(() => classList("First name,Clan\nZoë,Marsh\nZoë,Cruz")).toThrow(
      /"Clan", looks like.*\n.*listed twice/,
    );
  });

  it("is taken for surnames if its heading has that among other words", () => {
    const list = classList("SPR_ID,SPR_LAST_NAME,SPR_FIRST_NAME\nA71,Marsh,Zoë\nA72,Cruz,Ivo");
    expect(people(list)).toEqual(["Zoë Marsh|A71", "Ivo Cruz|A72"]);
  });

  it("is taken for surnames if the addresses spell them out", () => {
    const list = classList("First name,Clan,Email\nZoë,Marsh,zmarsh@x.edu\nIvo,Cruz,ivo.cruz@x.edu");
    expect(people(list)).toEqual(["Zoë Marsh|zmarsh@x.edu", "Ivo Cruz|ivo.cruz@x.edu"]);
    expect(list.warnings).toEqual([expect.stringContaining('"Clan", is taken for last names')]);
  });

  it.each([
    ...Object.values(EXPORTS),
    "Term,Autumn\nCRN,12345\nName,ID,No.,Status\nZoë Marsh,71,1,\nIvo Cruz,72,2,",
    "Name,Section,Lab 1,Born,Phone,Parent email\nZoë Marsh,A,90,2001-02-03,5550101,p@x.org\nIvo Cruz,B,7.25,2002-03-04,5550102,",
  ])("gets no warning if it holds marks, dates or the like: %#", (text) => {
    expect(classList(text).warnings).toEqual([]);
  });
});

describe("the instructor's choice of columns", () => {
  it.each([
    [`A,B,C,D\n${ROWS}`, "first=a", "last=B", "id=C"],
    [
      `Title\n"Name, given","Name, family",Seat,Email\n${ROWS}`,
      "first=Name, given",
      "last=name, family",
      "id=3",
    ],
    [`Last name,First name,ID,Email\n${ROWS}`, "first=Last name", "last=First name"],
    [ROWS, "first=1", "last=2", "id=3", "email=4"],
  ])("is obeyed in %j", (text, ...choices) => {
    const list = classList(text, ...choices);
    expect([people(list), list.warnings]).toEqual([CLASS, []]);
  });

  it("may take a column away, or make a name of several", () => {
    const text = "Name,X,Y,ID\nZoë,Marsh,Vega,1";
    expect(people(classList(text, "first=Name", "last=X", "last=Y", "id=none"))).toEqual(["Zoë Marsh Vega"]);
  });

  it("by number says what it made of the first row, if that is in doubt", () => {
    expect(classList("Izena,Abizena\nZoë,Marsh", "first=1", "last=2").warnings).toEqual([
      expect.stringContaining('r.csv:1: warning: "Izena, Abizena" is taken for a person'),
    ]);
    expect(classList("Zoë,Marsh,none\nIvo,Cruz,72", "first=1", "last=2", "id=3").warnings).toEqual([
      expect.stringContaining('"Zoë, Marsh, none" is taken for the header'),
    ]);
  });

  it.each([
    ["last=Surnme", 'r.csv: --column last=Surnme: no column is headed "Surnme"; did you mean Surname?'],
    ["id=9", "the columns are numbered from 1 to 4"],
    ["id=X", "columns 3 and 4 have that heading"],
  ])("%s is refused", (choice, message) => {
    expect(() => classList("Name,Surname,X,X\nZoë,Marsh,1,2", choice)).toThrow(message);
  });
});

describe("the account of a roster", () => {
  const list = classList("Week \x1b[2J1\nName,ID,Lab\nZoë Marsh,0071,9\nClass average,,9");

  it("shows the columns, the people and the rows left out", () => {
    expect(rosterAccount(list).join("\n")).toBe(`r.csv: ok. A roster of 1 person, and 2 rows left out.

Columns
     HEADING  USED AS
  1  Name     name
  2  ID       id
  3  Lab      left out

People
  LINE  NAME       ID
     3  Zoë Marsh  0071

Left out
  LINE  ROW            WHY
     1  Week ^[[2J1    a title
     4  Class average  a summary row`);
  });

  it("has the same as JSON", () => {
    expect(rosterJson(list)).toMatchObject({
      people: [{ name: "Zoë Marsh", id: "0071", email: null, line: 3 }],
      columns: [{ number: 1, heading: "Name", used_as: ["name"] }, { used_as: ["id"] }, { used_as: [] }],
      left_out: [{ line: 1 }, { line: 4, text: "Class average", reason: "a summary row" }],
      warnings: [],
    });
  });
});
