/** What is put in a page beside the program, as JSON. */
export interface PageData {
  /** The instructor's own, each a built-in name or one of `files`. The first site is the one for `#console`. */
  sites?: string[];
  scenarios?: string[];
  /** The built-in exercises that follow those. All of them, unless given. */
  exercises?: string[];
  /** In base64, by a path with `/` in it. They include the files that the sites and scenarios name. */
  files?: Record<string, string>;
  /** Makes the page a seat in a class, with no menu. */
  classroom?: boolean;
  /** Makes the page report to a learning system. `marks` says which passes count. */
  scorm?: { marks: "best" | "unaided" };
}
