// Drawings with thousands of shapes. These stay in mm inside a transform, so panning does not build them again.
import {guard, html, svg} from "../lit.js";
import {toScreen, transform} from "../sheet/camera.js";
import {brief, heading, shown, splitHeader} from "../units.js";
import {Labels, pathThrough, text} from "./shapes.js";

const SHADES = 20;

/** @typedef {{low: number, high: number, colours: number[][]}} Scale */

const [WHITE, BLACK, BLUE, RED] = [
  [255, 255, 255],
  [28, 33, 40],
  [23, 80, 143],
  [165, 20, 31],
];

/** @type {(kind: string, values: number[]) => Scale} */
export function scaleOf(kind, values) {
  const most = values.reduce((largest, value) => Math.max(largest, Math.abs(value) || 0), 0) || 1;
  if (kind === "density") return {low: 0, high: 1, colours: [WHITE, BLACK]};
  if (kind === "share") return {low: 0, high: 1, colours: [WHITE, [169, 203, 232], [62, 126, 190]]};
  if (kind === "signed") return {low: -most, high: most, colours: [BLUE, WHITE, RED]};
  return {low: 0, high: most, colours: [WHITE, [169, 203, 232], BLUE]};
}

/** @type {(scale: Scale, shade: number) => string} */
function colourOf({colours}, shade) {
  const place = (shade / SHADES) * (colours.length - 1);
  const [from = [], to = from] = colours.slice(Math.floor(place));
  return `rgb(${from.map((part, i) => Math.round(part + ((to[i] ?? 0) - part) * (place % 1))).join(" ")})`;
}

/**
 * One path for each shade, since a path for each cell would make the page slow.
 * @type {(shapes: Point[][], values: number[], scale: Scale) => View}
 */
export function shaded(shapes, values, scale) {
  const paths = Array.from({length: SHADES + 1}, () => "");
  shapes.forEach((shape, i) => {
    const share = ((Number(values[i]) || 0) - scale.low) / (scale.high - scale.low);
    paths[Math.round(SHADES * Math.max(0, Math.min(1, share)))] += pathThrough(shape, true);
  });
  return paths.map(
    (d, shade) => svg`<path class="cells" d=${d} fill=${colourOf(scale, shade)} stroke=${colourOf(scale, shade)}/>`,
  );
}

/** @type {(label: string, scale: Scale) => View} */
export function scaleKey(label, scale) {
  const {name, unit} = splitHeader(label);
  return html`<span class="key">${heading(name, unit)}: ${brief(shown(scale.low, unit))}
    <svg width=${3 * (SHADES + 1)} height="10" class="ramp">${Array.from(
      {length: SHADES + 1},
      (_, shade) => svg`<rect x=${3 * shade} width="3" height="10" fill=${colourOf(scale, shade)}/>`,
    )}</svg>${brief(shown(scale.high, unit))}</span>`;
}

/** @type {(kind: string, label: string) => View} */
export const lineKey = (kind, label) =>
  html`<span class="key"><svg width="24" height="10"><path class=${kind} d="M1 5H23"/></svg>${label}</span>`;

/** @type {(camera: Camera, inputs: unknown[], shapes: () => View) => View} */
export const inWorld = (camera, inputs, shapes) =>
  svg`<g class="in-world" transform=${transform(camera)}>${guard(inputs, shapes)}</g>`;

/** @type {(shapes: Point[][], closed?: boolean) => string} */
const pathOfAll = (shapes, closed) => shapes.map((shape) => pathThrough(shape, closed)).join("");

/** @type {(camera: Camera, lines: Trajectories) => View} */
export const trajectoryDrawing = (camera, lines) =>
  inWorld(
    camera,
    [lines],
    () => svg`<path class="trajectory compression" d=${pathOfAll(lines.compression)}/>
      <path class="trajectory tension" d=${pathOfAll(lines.tension)}/>`,
  );

/** @type {(camera: Camera, layers: Layer[]) => View} */
export function layerDrawing(camera, layers) {
  const labels = new Labels();
  return layers.map((layer) => {
    if (layer.kind === "texts") {
      return layer.points.map((at, i) => {
        const place = labels.place([toScreen(camera, at)], [layer.texts[i] ?? ""]);
        return place && text(place, layer.texts[i] ?? "", "small");
      });
    }
    return inWorld(camera, [layer], () => {
      if (layer.kind === "cells") return shaded(layer.shapes, layer.values, scaleOf(layer.scale, layer.values));
      const shapes = layer.kind === "points" ? layer.points.map((at) => [at, at]) : layer.shapes;
      return svg`<path class="layer ${layer.kind} ${layer.role}" d=${pathOfAll(shapes, layer.kind === "polygons")}/>`;
    });
  });
}

/** @type {(layers: Layer[]) => View} */
export const layerKeys = (layers) =>
  layers
    .filter(({label}) => label)
    .map((layer) => {
      if (layer.kind === "cells") return scaleKey(layer.label, scaleOf(layer.scale, layer.values));
      if (layer.kind === "texts") return html`<span class="key">Numbers: ${layer.label}</span>`;
      const d = layer.kind === "points" ? "M12 5H12" : layer.kind === "polygons" ? "M2 1H22V9H2Z" : "M1 5H23";
      return html`<span class="key"><svg width="24" height="10"><path class="layer ${layer.kind} ${layer.role}" d=${d}/></svg>${layer.label}</span>`;
    });
