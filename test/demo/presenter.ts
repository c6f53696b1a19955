import { openDemo, openLoopingDemo } from "../../src/activities/demo.ts";
import { AtStore, newPlatform } from "../console/at-store.tsx";

/** The tour on a console's store, whose real time is counted and not waited for. */
export class Presenter extends AtStore {
  elapsed = 0;
  captions = [];
  prompts = [];
  events = [];
  beforeTick = () => {};

  constructor(options = {}, size = undefined) {
    const activity = (options.loop ? openLoopingDemo : openDemo)(newPlatform(), options);
    super(activity, size);
    this.session = activity.engine;
    this.tour = activity.features[0];
    this.session.addListener((event) => this.events.push(event));
    this.note();
  }

  get caption() {
    return this.tour.panel()?.rows[0].text;
  }

  get title() {
    return this.tour.panel()?.title;
  }

  get replies() {
    return this.events.filter(({ kind }) => kind === "reply");
  }

  note() {
    if (this.caption && this.caption !== this.captions.at(-1)) this.captions.push(this.caption);
    this.prompts.push(this.state.prompt.line.before);
  }

  tick() {
    const { session, controller } = this;
    this.beforeTick(this);
    if (!session.pace.paused) session.advanceTowards(session.now + 100 * session.pace.speed);
    this.tour.tick(100);
    while (controller.queue.work());
    this.elapsed += 100;
    this.note();
  }

  /** For so long, or until the tour has handed over the keyboard. */
  wait(seconds) {
    for (let i = 0; i < seconds * 10 && this.tour.holdsKeyboard(); i++) this.tick();
    return this.settle();
  }

  /** Presses the keys, and lets any commands that they rush through run. */
  key(...keys) {
    for (const key of keys)
      this.send({ right: "\x1b[C", left: "\x1b[D", up: "\x1b[A", enter: "\r" }[key] ?? key).wait(1);
    return this;
  }
}
