/** The thesis's problems as the tour has met them, each with its answer. */
export const RECAP: readonly (readonly [problem: string, answer: string])[] = [
  ["A call can come at any moment.", "The service sleeps until one wakes it."],
  ["A line must change hands.", "The Reserver holds it for the caller."],
  ["Lines are wired in many ways.", "Each way has one interface module."],
  ["A line to be closed is in use.", "The request is pending until it is free."],
  ["A line breaks.", "It is disabled, and the operator is told."],
];
