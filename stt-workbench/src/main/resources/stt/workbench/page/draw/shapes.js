// Small pieces of SVG that all drawings share. Places are in pixels unless they come with a camera.
import {left, minus, plus, times, unit} from "../geometry.js";
import {svg} from "../lit.js";
import {toScreen} from "../sheet/camera.js";

/** @type {(points: Point[], closed?: boolean) => string} */
export const pathThrough = (points, closed = false) =>
  points.length
    ? `M${points.map(([x, y]) => `${Math.round(100 * x) / 100} ${Math.round(100 * y) / 100}`).join("L")}${closed ? "Z" : ""}`
    : "";

/** @type {(camera: Camera, points: Point[], closed?: boolean) => string} */
export const pathOnScreen = (camera, points, closed) =>
  pathThrough(
    points.map((at) => toScreen(camera, at)),
    closed,
  );

/**
 * A direction in the problem as one on the screen, where y is down.
 * @type {(way: Point) => Point}
 */
export const screenWay = ([x, y]) => unit([x, -y]);

/** @type {(at: Point, words: string, kind?: string) => View} */
export const text = ([x, y], words, kind = "") =>
  svg`<text class="label ${kind}" x=${Math.round(x)} y=${Math.round(y)}>${words}</text>`;

/**
 * A text on a plate, for where it lies on a line.
 * @type {(at: Point, words: string, kind: string) => View}
 */
export function tag([x, y], words, kind) {
  const half = Math.round(3.7 * words.length) + 2;
  return svg`<g class="tag"><rect class=${kind} x=${Math.round(x) - half} y=${Math.round(y) - 7} width=${2 * half} height="14" rx="4"/>${text([x, y], words, kind)}</g>`;
}

/**
 * A text beyond a place, on the side to which a direction points.
 * @type {(at: Point, way: Point, words: string, kind?: string) => View}
 */
export const textBeyond = (at, way, words, kind = "") =>
  text(plus(at, times(way, 9)), words, `${kind} ${way[0] > 0.6 ? "start" : way[0] < -0.6 ? "end" : ""}`);

/** @type {(tail: Point, tip: Point, head?: number) => string} */
export function arrow(tail, tip, head = 9) {
  const back = times(unit(minus(tail, tip)), head);
  const [base, side] = [plus(tip, back), times(left(back), 0.36)];
  return pathThrough([tail, base]) + pathThrough([tip, plus(base, side), minus(base, side)], true);
}

/** @type {(target: Target) => string} */
export const named = (target) => JSON.stringify(target);

/** Finds places for labels so that none lies on another. */
export class Labels {
  /** @type {{at: Point, half: Point}[]} */
  #taken = [];

  /**
   * The first of some places where a text of so many lines is clear of the others, or undefined.
   * @param {Point[]} places
   * @param {string[]} lines
   */
  place(places, lines) {
    /** @type {Point} */
    const half = [3.4 * Math.max(...lines.map((line) => line.length)) + 3, 7 * lines.length];
    const at = places.find((place) =>
      this.#taken.every(
        (other) =>
          Math.abs(other.at[0] - place[0]) > other.half[0] + half[0] ||
          Math.abs(other.at[1] - place[1]) > other.half[1] + half[1],
      ),
    );
    if (at) this.#taken.push({at, half});
    return at;
  }
}
