/** In CSS pixels. Below this height the pad has one row of buttons, or goes beside a console that is wide enough. */
const LOW = 480;
const WIDE = 560;

/** A finger is the main pointer: a phone or a tablet, and not a laptop whose screen can also be touched. */
export const TOUCH = matchMedia("(pointer: coarse)");

/**
 * Keeps the page to what the on-screen keyboard leaves. Chrome shrinks the page itself, as the viewport's
 * meta element asks. Safari only covers it, and slides it up.
 */
export function followViewport(): void {
  const { classList, style } = document.body;
  const follow = (): void => {
    const { height, offsetTop, scale } = visualViewport ?? { height: innerHeight, offsetTop: 0, scale: 1 };
    // Pinching shrinks the visual viewport too, and must leave the page as it is.
    const room = height * scale;
    style.setProperty("--height", `${room}px`);
    style.setProperty("--top", `${scale > 1 ? 0 : offsetTop}px`);
    classList.toggle("low", room < LOW && innerWidth < WIDE);
    classList.toggle("sideways", room < LOW && innerWidth >= WIDE);
  };
  addEventListener("resize", follow);
  visualViewport?.addEventListener("resize", follow);
  visualViewport?.addEventListener("scroll", follow);
  follow();
}
