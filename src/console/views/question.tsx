import type { ReactNode } from "react";
import type { QuestionCard } from "../../../components/screen-state.ts";
import { isNarrow } from "../../../components/sizes.ts";
import { rowsOnPage } from "../../../components/text-page.tsx";
import { useGlyphs } from "../../../components/theme.ts";
import { textOf } from "../../text/line-editor.ts";
import type { Controller } from "../state/controller.ts";
import { move, scroll } from "../state/navigation.ts";
import { runLine } from "../state/prompt.ts";
import { QUESTION_VIEW } from "../state/replies.ts";
import { isLeap, type Viewport, viewportAt } from "../state/scroll.ts";
import { isPromptEmpty, type State } from "../state/state.ts";
import { type View, type ViewProps, viewProps } from "../state/view.ts";
import { answersOf, type Block, questionBlocks, rowsOf } from "./question-rows.ts";
import { MEASURING_GLYPHS, ScrollingPage } from "./scrolling-page.tsx";
import { useController } from "./use-controller.ts";

interface Model {
  card: QuestionCard | null;
  /** The answer that Enter would give. */
  selected: string | null;
}
type Props = ViewProps<Model>;

/** An exercise's question. The first answer stands, so it takes two presses or taps: one selects, and one answers. */
export const questionView: View<Model> = {
  name: QUESTION_VIEW,
  title: "A question",
  Component: Question,
  initial: { card: null, selected: null },
  fullScreen: true,
  viewport,
  // A wider screen has room to say this under the question.
  tip: ({ model: { selected }, width }) =>
    selected !== null && isNarrow(width) ? `Enter answers ${selected}.` : null,

  read({ model }, controller) {
    const card = controller.features.map((feature) => feature.question?.()).find(Boolean) ?? null;
    return {
      card,
      selected: card?.verdict === null && card.title === model.card?.title ? model.selected : null,
    };
  },

  choices: (props, controller) =>
    choosable(props).map((answer) => ({
      label: answer,
      selected: answer === props.model.selected,
      choose: () => select(controller, answer),
    })),

  movement: {
    hint: "select",
    does: "Select the previous or next answer",
    move(controller, props, direction, stride) {
      const answers = choosable(props);
      if (answers.length === 0 || isLeap(stride)) {
        select(controller, null);
        scroll(controller, viewport(props), direction, stride);
        return;
      }
      const from = answers.indexOf(props.model.selected ?? "");
      select(
        controller,
        answers.at(from < 0 ? Math.min(0, direction) : (from + direction) % answers.length) ?? null,
      );
    },
  },

  keys: [
    {
      keys: ["up", "down"],
      shown: "Up, Down",
      does: "With the prompt empty: the same",
      keyboardOnly: true,
      pair: true,
      when: isPromptEmpty,
      hint: (state) => choosable(propsOf(state)).length > 0 && [0, "select"],
      run: (controller, which) => move(controller, which === 0 ? -1 : 1, "row"),
    },
    {
      keys: ["space"],
      shown: "Space",
      does: "If it does not all fit: the next page",
      when(state) {
        const { page, count } = viewport(propsOf(state));
        return count > page && isPromptEmpty(state);
      },
      run: (controller) => move(controller, 1, "page"),
    },
    {
      keys: ["enter"],
      shown: "Enter",
      does: "Give the answer that is selected, or the letter or line that is typed",
      when: (state) => intended(state) !== undefined || hasOneWord(state),
      hint: (state) => intended(state) !== undefined && [0, "answer"],
      run(controller) {
        const typed = textOf(controller.state.prompt.line).trim();
        const answer = intended(controller.state);
        if (answer === undefined && controller.assist(typed).command) {
          runLine(controller);
          return;
        }
        controller.setPrompt("");
        controller.submit(`answer ${answer ?? typed}`);
      },
    },
  ],
};

function propsOf({ screen }: State): Props {
  return viewProps(screen, questionView);
}

function choosable({ model: { card }, site }: Props): string[] {
  return card?.verdict === null ? answersOf(card, site) : [];
}

/** One word is either a command or a try at the answer. */
function hasOneWord(state: State): boolean {
  return choosable(propsOf(state)).length > 0 && /^\s*\S+\s*$/.test(textOf(state.prompt.line));
}

function intended(state: State): string | undefined {
  const props = propsOf(state);
  const wanted = isPromptEmpty(state) ? props.model.selected : textOf(state.prompt.line).trim();
  const { card } = props.model;
  // Any line can be typed, though only some may be listed.
  const lines = card?.verdict === null && card.areLinesChoices ? props.site.configuration.lines : [];
  return [...choosable(props), ...lines.map(({ name }) => name)].find(
    (answer) => answer.toLowerCase() === wanted?.toLowerCase(),
  );
}

function select(controller: Controller, selected: string | null): void {
  controller.setModel(questionView, { ...propsOf(controller.state).model, selected });
}

function blocksOf({ model: { card, selected }, site, width }: Props, glyphs = MEASURING_GLYPHS): Block[] {
  return card ? questionBlocks(card, { site, selected, width, glyphs }) : [];
}

function viewport(props: Props): Viewport {
  const answers = blocksOf(props).flatMap(({ answer, rows }) => rows.map(() => answer));
  const { selected } = props.model;
  const page = rowsOnPage(answers.length, props.height);
  if (selected === null) return viewportAt(props.top, page, answers.length);
  const { top } = viewportAt(props.top, page, answers.length, answers.lastIndexOf(selected));
  return viewportAt(top, page, answers.length, answers.indexOf(selected));
}

function Question(props: Props): ReactNode {
  const controller = useController();
  const { model } = props;
  const tap = (answer: string): void => {
    if (model.card?.verdict) return;
    if (answer === model.selected) controller.submit(`answer ${answer}`);
    else select(controller, answer);
  };
  const rows = rowsOf(blocksOf(props, useGlyphs()), tap);
  return (
    <ScrollingPage
      title={model.card?.title ?? "No question is open"}
      rows={rows}
      shown={viewport(props)}
      view={props}
    />
  );
}
