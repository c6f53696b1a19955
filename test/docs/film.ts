import { shapesOf, svgOf } from "../terminal/picture.ts";

/**
 * Screens of a terminal, as one SVG that plays them in a loop. It moves by CSS alone, which an image may do where
 * scripts may not. Each shape is written once, however many frames it is in.
 */
export class Film {
  /** When each frame begins, in milliseconds, and then when the last ends. */
  times = [0];
  /** For each shape, the frames that it is in. */
  shapes = new Map();
  poster = 0;

  constructor(terminal) {
    this.terminal = terminal;
  }

  /** The `poster` is what shows where nothing moves. */
  add(milliseconds, { poster = false } = {}) {
    const frame = this.times.length - 1;
    if (poster) this.poster = frame;
    for (const shape of new Set(shapesOf(this.terminal)))
      this.shapes.set(shape, [...(this.shapes.get(shape) ?? []), frame]);
    this.times.push(this.times[frame] + milliseconds);
  }

  keyframes(frames) {
    const length = this.times.at(-1);
    const changes = this.times.slice(0, -1).flatMap((time, frame) => {
      const shows = frames.includes(frame);
      if (frame > 0 && shows === frames.includes(frame - 1)) return [];
      return `${+((100 * time) / length).toFixed(2)}%{opacity:${Number(shows)}}`;
    });
    return changes.join("");
  }

  get svg() {
    const layers = new Map();
    // Whatever frames they are in, backgrounds must lie under the text.
    const inOrder = [...this.shapes].sort(([a], [b]) => a.slice(0, 5).localeCompare(b.slice(0, 5)));
    for (const [shape, frames] of inOrder) {
      const key = `${shape.slice(0, 5)}${frames}`;
      layers.set(key, { frames, shapes: [...(layers.get(key)?.shapes ?? []), shape] });
    }
    const all = [...layers.values()];
    const style = [
      `g{animation:${this.times.at(-1)}ms step-end infinite}`,
      "@media (prefers-reduced-motion){g{animation:none!important}}",
      ...all.map(
        ({ frames }, i) => `#f${i}{animation-name:f${i}}@keyframes f${i}{${this.keyframes(frames)}}`,
      ),
    ];
    const groups = all.map(
      ({ frames, shapes }, i) =>
        `<g id="f${i}"${frames.includes(this.poster) ? "" : ' opacity="0"'}>${shapes.join("")}</g>`,
    );
    return svgOf(this.terminal, [`<style>${style.join("\n")}</style>`, ...groups]);
  }
}
