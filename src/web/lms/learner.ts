import { usualName } from "../../text/person-names.ts";
import { LmsError, ScormApi } from "./scorm-api.ts";

const LONGEST_NAME = 100;

/** Who the learning system says is there, and what it has kept for them. */
export interface Learner {
  api: ScormApi;
  id: string;
  name: string;
  suspendData: string;
  /** False when the system has opened the activity only to be looked at. */
  hasCredit: boolean;
}

/** Begins the session with the learning system. If that cannot be done, it gives the reason. */
export function meetLearner(start: Window): Learner | string {
  const api = ScormApi.find(start);
  if (api === null) return "No learning system was found";
  try {
    api.begin();
    const name = usualName(api.get("cmi.core.student_name")).slice(0, LONGEST_NAME).trim();
    return {
      api,
      id: api.get("cmi.core.student_id").trim(),
      name,
      // If this cannot be read it must not be written either, or the progress would be lost.
      suspendData: api.get("cmi.suspend_data"),
      hasCredit: api.tryGet("cmi.core.credit") !== "no-credit",
    };
  } catch (error) {
    if (error instanceof LmsError) return `The learning system refused a call (${error.message})`;
    throw error;
  }
}
