import {bounds, roundStep} from "../geometry.js";
import {html, nothing, svg} from "../lit.js";
import {brief, heading, shown, splitHeader} from "../units.js";
import {lineKey} from "./layers.js";
import {pathThrough} from "./shapes.js";

const [LEFT, RIGHT, TOP, BOTTOM] = [52, 14, 10, 38];

/** @type {(low: number, high: number, whole: boolean) => number[]} */
function ticks(low, high, whole) {
  const step = Math.max(whole ? 1 : 0, roundStep((high - low || Math.abs(high) || 1) / 5));
  const first = Math.floor(low / step);
  return Array.from({length: Math.max(2, Math.ceil(high / step) - first + 1)}, (_, i) => (first + i) * step);
}

/**
 * Curves on two axes. They differ in their dashes as well as their colours.
 * @param {Chart} data
 * @param {number} width
 * @param {number} height
 * @param {{point?: Point | undefined, level?: number}} [marks] a point to ring, and a value of y to rule
 */
export function chart(data, width, height, marks = {}) {
  const [across, up] = [splitHeader(data.xLabel), splitHeader(data.yLabel)];
  /** @type {(at: Point) => Point} */
  const plotted = ([x, y]) => [
    shown(x, across.unit),
    data.logarithmic ? Math.log10(shown(y, up.unit)) : shown(y, up.unit),
  ];
  const curves = data.curves.map(({points}) => points.map(plotted).filter((at) => at.every(Number.isFinite)));
  const [low, high] = bounds([...curves.flat(), ...(marks.level ? [plotted([0, 0]), plotted([0, marks.level])] : [])]);
  const [xs, ys] = [ticks(low[0], high[0], false), ticks(low[1], high[1], data.logarithmic)];
  /** @type {(values: number[], value: number) => number} */
  const share = ([first = 0, ...rest], value) => (value - first) / ((rest.at(-1) ?? 1) - first);
  /** @type {(at: Point) => Point} */
  const pixel = ([x, y]) => [
    LEFT + share(xs, x) * (width - LEFT - RIGHT),
    height - BOTTOM - share(ys, y) * (height - TOP - BOTTOM),
  ];
  const ring = marks.point && pixel(plotted(marks.point));
  return html`<svg class="chart" width=${width} height=${height} role="img" aria-label="${data.yLabel} against ${data.xLabel}">
      ${xs.map(
        (x) => svg`<path class="rule" d="M${pixel([x, 0])[0]} ${TOP}V${height - BOTTOM}"/>
        <text x=${pixel([x, 0])[0]} y=${height - BOTTOM + 14}>${brief(x)}</text>`,
      )}
      ${ys.map(
        (y) => svg`<path class="rule" d="M${LEFT} ${pixel([0, y])[1]}H${width - RIGHT}"/>
        <text class="end" x=${LEFT - 5} y=${pixel([0, y])[1] + 4}>${brief(data.logarithmic ? 10 ** y : y)}</text>`,
      )}
      <text x=${(LEFT + width - RIGHT) / 2} y=${height - 5}>${heading(across.name, across.unit)}</text>
      <text transform="translate(11 ${(height - BOTTOM) / 2}) rotate(-90)">${heading(up.name, up.unit)}</text>
      ${marks.level ? svg`<path class="level" d="M${LEFT} ${pixel([0, marks.level])[1]}H${width - RIGHT}"/>` : nothing}
      ${curves.map((points, i) => svg`<path class="curve n${i % 4}" d=${pathThrough(points.map(pixel))}/>`)}
      ${ring ? svg`<circle cx=${ring[0]} cy=${ring[1]} r="5"/>` : nothing}
    </svg>
    ${curves.length > 1 ? html`<div class="keys">${data.curves.map(({label}, i) => lineKey(`curve n${i % 4}`, label))}</div>` : nothing}`;
}
