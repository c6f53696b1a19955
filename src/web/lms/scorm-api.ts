/** SCORM 1.2's calls. They should answer with texts, but some learning systems give booleans and numbers. */
type Calls = Record<`LMS${"Initialize" | "Finish" | "Commit" | "GetValue" | "SetValue"}` | ErrorCall, Call>;
type ErrorCall = "LMSGetLastError" | "LMSGetErrorString";
type Call = (...texts: string[]) => unknown;

/** The learning system did not do what it was asked. The message says what that was, and why. */
export class LmsError extends Error {}

function* ancestorsOf(start: Window | null): Iterable<Window> {
  for (let at = start; at; at = at.parent === at ? null : at.parent) yield at;
}

/** The learning system's side of SCORM 1.2. Every call that fails throws an LmsError. */
export class ScormApi {
  private readonly owner: Window;
  private readonly calls: Calls;

  private constructor(owner: Window, calls: Calls) {
    this.owner = owner;
    this.calls = calls;
  }

  /** It is in a window around this one, or else in or around a window that opened one of those. */
  static find(start: Window): ScormApi | null {
    const around = [...ancestorsOf(start)];
    for (const owner of [...around, ...around.flatMap(({ opener }) => [...ancestorsOf(opener)])]) {
      try {
        const { API } = owner as { API?: Calls };
        if (API?.LMSInitialize) return new ScormApi(owner, API);
      } catch {
        // Another site's window cannot be read, but one beyond it may be ours.
      }
    }
    return null;
  }

  /** After a reload of this page alone, a system may refuse because it has begun already. It then still answers. */
  begin(): void {
    try {
      this.call("LMSInitialize", "");
    } catch (error) {
      if (!(error instanceof LmsError) || !this.tryGet("cmi.core.student_id")) throw error;
    }
  }

  get(element: string): string {
    return this.call("LMSGetValue", element);
  }

  /** For an element that a system may lack. */
  tryGet(element: string): string {
    try {
      return this.get(element);
    } catch {
      return "";
    }
  }

  set(element: string, value: string): void {
    this.call("LMSSetValue", element, value);
  }

  commit(): void {
    this.call("LMSCommit", "");
  }

  finish(): void {
    this.call("LMSFinish", "");
  }

  private call(name: Exclude<keyof Calls, ErrorCall>, ...texts: [string, ...string[]]): string {
    const { calls, owner } = this;
    const what = `${name} ${texts[0]}`.trim();
    // The functions of a closed window still answer, but can store nothing.
    if (owner.closed) throw new LmsError("its window has been closed");
    let reason: string;
    try {
      const answer = String(calls[name](...texts) ?? "");
      const code = String(calls.LMSGetLastError());
      // Some systems leave an earlier call's code standing, so a call that plainly worked is believed.
      const hasWorked = name === "LMSGetValue" ? answer !== "" || code === "0" : answer === "true";
      if (hasWorked) return answer;
      reason = code === "0" ? "no reason given" : `${code} ${calls.LMSGetErrorString(code) ?? ""}`.trim();
    } catch (error) {
      reason = String(error);
    }
    throw new LmsError(`${what}: ${reason.slice(0, 80)}`);
  }
}
