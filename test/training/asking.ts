export const OPEN = ["slc all on-hook"];

export const IDEA = {
  at: "1m",
  ask: "Who picks the line?",
  right: "The PBX",
  wrong: [
    { choice: "The service", why: "It is asleep." },
    { choice: "The caller", why: "There is one number." },
  ],
  why: "It hunts.",
};

export const NEXT_LINE = {
  at: "1m",
  ask: "Which line?",
  predict: "line",
  do: "sim dial 1050",
  why: "It hunts.",
};

/** A scenario of these questions alone, on a site whose lines are open. */
export const asking = (...questions) => ({ setup: OPEN, objectives: undefined, questions });

/** The command that picks the open question's choice with these words in it. */
export function choosing({ data }, words) {
  return `answer ${"abcdef"[data.question.choices.findIndex((text) => text.includes(words))]}`;
}
