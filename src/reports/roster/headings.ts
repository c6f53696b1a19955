import type { Role } from "./roles.ts";
import { hasWord, letters, wordSet, wordsOf } from "./words.ts";

// What the columns of a class list are called by spreadsheets, learning systems and registries.

/** Each list has the likeliest first. */
const HEADINGS: Record<Role, string> = {
  name: `fullname studentname name student trainee traineename participant participantname learner pupil displayname
    sortablename lastfirst lastnamefirstname firstnamelastname firstnamesurname surnamefirstname lastfirstmiddle
    nombrecompleto nomcomplet vollstandigername naam 姓名 氏名 名前 이름 фио nomecompleto volledigenaam apellidosynombre
    apellidosynombres nombreyapellidos nometprenom nomprenom cognomeenome imięinazwisko adsoyad adısoyadı 성명
    ονοματεπώνυμο họvàtên namalengkap namn navn nimi nama estudiante alumno aluno estudante étudiant élève
    teilnehmer`,
  first: `firstname firstnames first givenname givennames forename forenames studentfirstname fname vorname prenom
    nombre nombres nome voornaam fornamn imie 名 имя given namefirst firstnm forename1 christianname vornamen prenoms primeironome nomepróprio
    fornavn etunimi eesnimi křestníjméno jméno meno keresztnév utónév prenume vardas vārds ime ad adı όνομα імя име
    名字 namadepan tên ชื่อ الاسمالأول שםפרטי`,
  middle: "middlename middlenames middle middleinitial mi middlenm forename2 segundonombre отчество",
  last: `lastname last surname familyname studentlastname lname nachname familienname nom nomdefamille apellido
    apellidos cognome sobrenome achternaam efternamn nazwisko 姓 фамилия namelast lastnm apelido apelidos últimonome primerapellido
    apellidopaterno apellido1 cognoms cognom zuname etternavn efternavn sukunimi perekonnanimi příjmení priezvisko
    vezetéknév numedefamilie nume pavardė uzvārds prezime priimek soyad soyadı επώνυμο επίθετο прізвище 姓氏 성
    namabelakang namaakhir họ นามสกุล الاسمالأخير اسمالعائلة שםמשפחה`,
  preferred: `preferredname preferredfirstname preferredgivenname preferred chosenname shortname nickname knownas goesby
    rufname roepnaam prenomusuel nomesocial`,
  // The institution's own number comes before a learning system's, and that before a login name.
  id: `sisuserid studentid idnumber studentnumber studentno studentidnumber orgdefinedid sid uid traineeid
    matrikelnummer idnummer numerodidentification numerodeid numeroid matricula rollnumber rollno candidatenumber 学号 学籍番号
    registrationnumber registrationno regno regnumber matriculationnumber matricnumber matricno matrikelnr matnr matrnr
    enrolmentnumber enrollmentnumber enrollmentno admissionnumber admissionno studentnum studentnr studentnummer
    studentcode sisid emplid employeeid employeenumber bannerid campusid universityid learnerid personid idno
    numerodeidentificacao numerodeidentificacion numerodematricula numerodealuno numeroetudiant matricule matricola
    codiceidentificativo numerid numeralbumu nralbumu tunnistenumero opiskelijanumero öğrencino öğrencinumarası
    индивидуальныйномер id番号 idナンバ 學號 학번 identifier
    id userid sisloginid loginid username netid login loginname anmeldename benutzername nomdutilisateur
    nombredeusuario nomedeusuario nomedeutilizador nomeutente gebruikersnaam användarnamn логин sourcedid`,
  email: `email emailaddress studentemail mail emailid emailadresse emailadres courriel adressedecourriel adresseemail
    correo correoelectronico direcciondecorreo indirizzoemail enderecodeemail direcciondecorreoelectronico
    enderecodecorreioeletronico adresemail epost epostadress epostadresse sähköpostiosoite адресэлектроннойпочты
    メールアドレス 电子邮件地址 emailaddr campusemail schoolemail universityemail`,
  role: `role roles rolename courserole usertype enrollmenttype enrolmenttype role1 rolle rollen rol papel papeis ruolo
    ruoli rola rooli роль`,
  status: `status enrollmentstatus enrolmentstatus registrationstatus enrollmentstate workflowstate statusnote statut
    estado stato situacao enableduser enabled active available availability deleted suspended dropped withdrawn`,
};

/** Columns that hold more of the last name: the `van` of van Dijk, and a second surname. */
const BEFORE_LAST = wordSet("tussenvoegsel tussenvoegsels voorvoegsel voorvoegsels");
const AFTER_LAST = wordSet("segundoapellido apellidomaterno apellido2 secondlastname secondsurname");

/** These are also people's names, so one of them alone does not make a row a header. */
const ALSO_NAMES = wordSet("ime ad adı adi nimi nama meno nume given tên họ 성");

/** Words that leave a heading's meaning as it is, as in `FAMILY_NAME_OF_STUDENT`. */
const FILLERS =
  wordSet(`student students s stu pupil learner trainee candidate participant user person of the your legal
  official primary institutional de del do da du des l d etudiant eleve alumno estudiante aluno estudante`);

const NAME_WORDS = wordSet("name names surname nom nombre nome naam apellido initials");
const LAST_NAME_WORDS = wordSet("last family surname sur lname");
const ID_WORDS = wordSet("id ids identifier number no nr num nummer numero code key login account");
/** Columns with these words are about something or someone else, however much they look like names or ids. */
const OTHER_WORDS =
  wordSet(`phone telephone tel mobile sms fax date birth born dob time access downloaded score grade points
  total mark marks quiz test exam password section group groups class course org school room zip postal postcode city
  town country institution department notes comment comments feedback parent guardian agent teacher tutor advisor
  sex gender sexe sexo geschlecht 性别 性別`);

const KNOWN = new Map(
  Object.entries(HEADINGS).flatMap(([role, list]) =>
    [...wordSet(list)].map((word, rank) => [word, { role: role as Role, rank }] as const),
  ),
);

/** A heading that is known as it stands ranks before any that is known without its fillers. */
function meaningOf(heading: string): { role: Role; rank: number } | undefined {
  // What is in brackets may be the point, as in `Name (Last)`, or only a remark.
  const bracketed = heading.includes("(") ? KNOWN.get(wordsOf(heading).join("")) : undefined;
  const exact = bracketed ?? KNOWN.get(letters(heading));
  if (exact) return exact;
  const words = wordsOf(heading.slice(0, 200).replace(/\(.*\)/, ""));
  const reworded = KNOWN.get(words.filter((word) => !FILLERS.has(word)).join(""));
  return reworded && { role: reworded.role, rank: KNOWN.size + reworded.rank };
}

export function roleOf(heading: string): Role | undefined {
  return meaningOf(heading)?.role;
}

/** The columns whose headings have this role, the likeliest first. */
export function columnsFor(role: Role, headings: readonly string[]): number[] {
  const rank = (column: number): number => meaningOf(headings[column] ?? "")?.rank ?? 0;
  return [...headings.keys()]
    .filter((column) => roleOf(headings[column] ?? "") === role)
    .sort((a, b) => rank(a) - rank(b));
}

/** The column of last names with those that hold more of them, in the order in which they are said. */
export function withRestOfLastName(last: number, headings: readonly string[]): number[] {
  const among = (words: ReadonlySet<string>): number[] =>
    [...headings.keys()].filter((column) => words.has(letters(headings[column] ?? "")));
  return [...among(BEFORE_LAST), last, ...among(AFTER_LAST)];
}

export function isAlsoAName(heading: string): boolean {
  return ALSO_NAMES.has(letters(heading));
}

export function mentionsLastName(heading: string): boolean {
  return hasWord(heading, LAST_NAME_WORDS);
}

/** What a heading that has no role of its own still says of its column. */
export function hintOf(heading: string): "name" | "id" | "other" | null {
  if (hasWord(heading, OTHER_WORDS)) return "other";
  if (hasWord(heading, ID_WORDS)) return "id";
  return hasWord(heading, NAME_WORDS) || /(name|naam|namn)$/.test(letters(heading)) ? "name" : null;
}
