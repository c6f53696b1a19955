import type { Engine } from "../session/engine.ts";

/** Real milliseconds of simulating before the keyboard gets a turn. */
export const TURN = 3;
// Time owed beyond this is forgiven, so that a slow spell is not followed by a rush.
const MOST_OWED = 500;
const MEASURED_OVER = 1000;

/** Moves the simulated clock in step with the real one, a turn at a time. */
export class Pacer {
  /** The speed reached, when it is well short of the speed asked. */
  realSpeed: number | null = null;
  private readonly engine: Engine;
  /** Simulated time still to be run. */
  private owed = 0;
  private window = { real: 0, simulated: 0, speed: 0 };

  constructor(engine: Engine) {
    this.engine = engine;
  }

  /** Real time has passed with the clock running. */
  passed(elapsed: number): void {
    const { speed } = this.engine.pace;
    if (speed !== this.window.speed) this.rest();
    this.owed = Math.min(this.owed + elapsed * speed, MOST_OWED * speed);
    if (this.window.real >= MEASURED_OVER) {
      const reached = this.window.simulated / this.window.real;
      this.realSpeed = reached < 0.9 * speed && this.owed > 2 * elapsed * speed ? reached : null;
      this.window = { real: 0, simulated: 0, speed };
    }
    this.window.real += elapsed;
  }

  /** The clock is not running, so nothing is owed. */
  rest(): void {
    this.owed = 0;
    this.realSpeed = null;
    this.window = { real: 0, simulated: 0, speed: this.engine.pace.speed };
  }

  /** Simulates for one turn. True if there is more to do. */
  work(): boolean {
    const { engine } = this;
    const deadline = performance.now() + TURN;
    const more = (): boolean => this.owed >= 1 && engine.now < engine.horizon && !engine.pace.paused;
    while (more() && performance.now() < deadline) {
      const from = engine.now;
      engine.advanceTowards(from + Math.floor(this.owed));
      this.owed -= engine.now - from;
      this.window.simulated += engine.now - from;
    }
    return more();
  }
}
