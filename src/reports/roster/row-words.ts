import { isBlank } from "./cell-forms.ts";
import { hasWord, letters, wordSet } from "./words.ts";

// The words by which a row says that it is no trainee's. Summary rows and test students are also known by their form.

/** Rows that gradebooks put among the people, and the titles of a bare list. */
const LABELS =
  wordSet(`pointspossible points date duedate maxpoints classaverage overallaverage groupaverage average
  mean total totals manualposting muted students trainees participants names classlist roster`);

const SUMMARY_WORDS =
  wordSet(`average averages median total totals points maximum minimum deviation moyenne promedio
  puntos durchschnitt gesamtdurchschnitt mittelwert summe gesamt punkte totale punti pontos gemiddelde totaal średnia
  среднее итого 平均 合計 全平均`);

const LEARNERS =
  wordSet(`student students learner pupil trainee participant étudiant étudiante élève apprenant
  estudiante alumno alumna aluno aluna estudante studente studentessa teilnehmer teilnehmerin studierende studierender
  studentin schüler schülerin leerling cursist deelnemer elev opiskelija uczeń öğrenci студент 学生 학생`);

const STAFF =
  wordSet(`teacher editingteacher instructor professor lecturer faculty staff tutor ta assistant aide grader
  marker designer builder facilitator proctor administrator admin manager coursecreator principal counselor observer
  parent guardian relative enseignant enseignante professeur tuteur profesor profesora docente professora trainer
  trainerin dozent dozentin lehrer lehrerin lehrende docent leraar lärare opettaja nauczyciel prowadzący öğretmen
  преподаватель учитель 教師 教师`);

const GONE =
  wordSet(`tobedeleted deleted delete removed dropped drop withdrawn withdrew withdraw withdrawal unenrolled
  notenrolled notregistered left cancelled canceled gelöscht abgemeldet exmatrikuliert supprimé désinscrit baja eliminado
  retirado excluído cancelado ritirato uitgeschreven`);

const PAUSED =
  wordSet(`inactive suspended disabled unavailable waitlist waitlisted waiting inaktiv gesperrt inactif
  suspendu inactivo suspendido inativo trancado suspenso sospeso`);

/** Some exports have the state of a piece of work under Status. */
const ORDINARY =
  wordSet(`enrolled registered active enabled available current finished progress submitted submission
  graded`);

const IN_GOOD_STANDING = wordSet("enabled active available availability");
const YES = wordSet("true yes y 1");
const NO = wordSet("false no n 0");

/** A rule of dashes is one too. */
export function isLabel(name: string): boolean {
  return LABELS.has(letters(name)) || /^[-=_*`]{3,}[a-z]*$/.test(name);
}

export function hasSummaryWord(name: string): boolean {
  return hasWord(name, SUMMARY_WORDS);
}

/** Canvas, Blackboard and Brightspace each make a student through whom staff see the course. */
export function isNamedAsTestStudent(name: string): boolean {
  return /^((test|demo)student|student(test|demo))$|^zz(demo|student)/.test(letters(name));
}

/** Someone with several roles is a learner if one of them says so. */
export function kindOfRole(role: string): "learner" | "staff" | "test" | null {
  if (/^(studentview|demostudent|teststudent)/.test(letters(role))) return "test";
  if (hasWord(role, LEARNERS)) return "learner";
  return hasWord(role, STAFF) ? "staff" : null;
}

/** A status is a word such as `withdrawn`, or a yes or no under such a heading as `enabledUser`. */
export function kindOfStatus(heading: string, status: string): "gone" | "paused" | "ordinary" | null {
  const word = letters(status);
  if (NO.has(word)) return hasWord(heading, IN_GOOD_STANDING) ? "paused" : "ordinary";
  const said = YES.has(word) ? heading : status;
  if (GONE.has(letters(said)) || hasWord(said, GONE)) return "gone";
  if (hasWord(said, PAUSED)) return "paused";
  const isOrdinary = hasWord(status, ORDINARY) && !/^(not|no longer)\b/i.test(status);
  return isOrdinary || YES.has(word) || isBlank(status) ? "ordinary" : null;
}
