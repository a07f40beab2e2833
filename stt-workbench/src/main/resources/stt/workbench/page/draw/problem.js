// The concrete, its supports and its loads, from the file as it stands, so that a wrong one can be seen too.
import {along, bounds, distance, dot, edges, left, length, minus, plus, times, unit} from "../geometry.js";
import {nothing, svg} from "../lit.js";
import {toScreen} from "../sheet/camera.js";
import {quantity} from "../units.js";
import {existingBars, loads, outwardAt, rings, supports, tendons} from "../work/problem-parts.js";
import {arrow, named, pathOnScreen, pathThrough, screenWay, text, textBeyond} from "./shapes.js";

/** Sizes of symbols, in pixels. */
const PAD = 5;
const ARROW = 46;

/**
 * @typedef {object} Look
 * @property {number[]} cases those whose loads are drawn
 * @property {boolean} [editable] whether parts can be clicked
 * @property {boolean} [plain] without any text, for a small picture
 * @property {(path: Path) => boolean} [isSelected]
 */

/** @type {(camera: Camera, problem: Problem) => View} */
export function concrete(camera, problem) {
  const body = [problem.outline ?? [], ...(problem.openings ?? [])].map((ring) => pathOnScreen(camera, ring, true));
  return svg`<path class="concrete" d=${body.join("")}/>
    ${(problem.zones ?? []).map(({outline = [], thickness = 0}) => {
      const [x, y] = toScreen(camera, [along(bounds(outline), 0.5)[0], along(bounds(outline), 0.35)[1]]);
      return svg`<path class="zone" d=${pathOnScreen(camera, outline, true)}/>
        ${camera.width > 400 ? text([x, y], `${quantity(thickness, "mm")} thick`, "quiet") : nothing}`;
    })}`;
}

/**
 * The faces again, for a drawing that has covered them.
 * @type {(camera: Camera, problem: Problem) => View}
 */
export const outlines = (camera, problem) =>
  svg`<path class="faces" d=${[problem.outline ?? [], ...(problem.openings ?? [])].map((ring) => pathOnScreen(camera, ring, true)).join("")}/>`;

/** @type {(camera: Camera, problem: Problem, look: Look) => View} */
export function actionsOn(camera, problem, look) {
  const size = look.plain ? 0.5 : 1;
  const group = (/** @type {Path} */ path, /** @type {string} */ kind, /** @type {View} */ shape) =>
    svg`<g class="${kind} ${look.isSelected?.(path) ? "selected" : ""} ${look.plain ? "plain" : ""}"
      data-target=${look.editable ? named({kind: "part", path}) : nothing}>${shape}</g>`;
  return [
    supports(problem).map(({path, part}) =>
      group(path, "support", part.at ? bearing(camera, problem, part, part.at, size) : clamp(camera, problem, part)),
    ),
    tendons(problem).map(({path, part}) => {
      const shape = pathOnScreen(camera, part.path ?? []);
      return group(path, "tendon", svg`<path d=${shape}/><path class="reach" d=${shape}/>`);
    }),
    look.cases
      .flatMap((loadCase) => loads(problem, loadCase))
      .map(({path, part}) => {
        if (part.at) return group(path, "load", pointLoad(camera, problem, part, part.at, size));
        return group(
          path,
          "load",
          path[2] === "sections" ? cut(camera, problem, part) : lineLoad(camera, problem, part, size),
        );
      }),
  ];
}

/**
 * The steel that is already there, as the library sees it in the plane. With a look, its bars can be clicked.
 * @type {(camera: Camera, problem: Problem, paths: Point[][], look?: Pick<Look, "isSelected">) => View}
 */
export function existingSteel(camera, problem, paths, look) {
  const own = look ? existingBars(problem) : [];
  if (!own.length) return svg`<path class="existing" d=${paths.map((path) => pathOnScreen(camera, path)).join("")}/>`;
  return own.map(({path, part}) => {
    const shape = pathOnScreen(camera, part.path ?? []);
    return svg`<g class=${look?.isSelected?.(path) ? "selected" : ""} data-target=${named({kind: "part", path})}>
      <path class="existing" d=${shape}/><path class="reach" d=${shape}/></g>`;
  });
}

/** @type {(part: Part) => Line} */
const lineOf = ({from = [0, 0], to = [0, 0]}) => [from, to];

/** @type {(camera: Camera, at: Point, out: Point, width: number) => string} */
function pad(camera, at, out, width) {
  const [centre, half, deep] = [toScreen(camera, at), times(left(out), (width * camera.scale) / 2), times(out, PAD)];
  const [a, b] = [plus(centre, half), minus(centre, half)];
  return width > 0 ? pathThrough([a, b, plus(b, deep), plus(a, deep)], true) : "";
}

/**
 * A triangle on the side from which it holds. A roller's ground is a gap away, and a spring's is beyond a zigzag.
 * @type {(camera: Camera, problem: Problem, part: Part, at: Point, size: number) => View}
 */
function bearing(camera, problem, part, at, size) {
  const out = screenWay(outwardAt(problem, at));
  const turn = (((part.angle ?? 0) + (part.fix === "x" ? 0 : 90)) * Math.PI) / 180;
  const held = screenWay([Math.cos(turn), Math.sin(turn)]);
  const way = part.fix === "xy" ? out : times(held, dot(held, out) < 0 ? -1 : 1);
  const tip = plus(toScreen(camera, at), times(out, part.width ? PAD : 0));
  const to = (/** @type {number} */ deep, /** @type {number} */ aside) =>
    plus(tip, plus(times(way, deep * size), times(left(way), aside * size)));
  const springs = part.kx !== undefined || part.ky !== undefined;
  const body = springs ? [to(0, 0), to(3, 7), to(7, -7), to(11, 7), to(15, 0)] : [to(0, 0), to(15, 9), to(15, -9)];
  const ground = part.fix === "xy" ? 15 : 20;
  const hatch = [-12, -6, 0, 6, 12].map((aside) => pathThrough([to(ground, aside), to(ground + 5, aside - 4)]));
  return svg`<path class="pad" d=${pad(camera, at, out, part.width ?? 0)}/>
    <path class=${springs ? "" : "hollow"} d=${pathThrough(body, !springs)}/>
    <path d=${pathThrough([to(ground, -14), to(ground, 14)]) + hatch.join("")}/>
    <path class="reach" d=${pathThrough([to(0, 0), to(22, 0)])}/>`;
}

/** @type {(camera: Camera, problem: Problem, part: Part) => View} */
function clamp(camera, problem, part) {
  const line = lineOf(part);
  const out = screenWay(outwardAt(problem, along(line, 0.5)));
  /** @type {Line} */
  const ends = [toScreen(camera, line[0]), toScreen(camera, line[1])];
  const count = Math.min(200, Math.max(1, Math.round(distance(...ends) / 7)));
  const hatch = Array.from({length: count + 1}, (_, i) => along(ends, i / count)).map((at) =>
    pathThrough([at, plus(at, times(plus(out, left(out)), 7))]),
  );
  return svg`<path class="edge" d=${pathThrough(ends)}/><path d=${hatch.join("")}/>
    <path class="reach" d=${pathThrough(ends.map((end) => plus(end, times(out, 4))))}/>
    ${part.fix === "xy" ? nothing : textBeyond(plus(along(ends, 0.5), times(out, 10)), out, `holds ${part.fix}`, "quiet")}`;
}

/** @type {(camera: Camera, problem: Problem, part: Part, at: Point, size: number) => View} */
function pointLoad(camera, problem, part, at, size) {
  /** @type {Point} */
  const force = [part.fx ?? 0, part.fy ?? 0];
  const out = screenWay(outwardAt(problem, at));
  const way = length(force) ? screenWay(force) : times(out, -1);
  const foot = plus(toScreen(camera, at), times(out, part.width ? PAD : 0));
  const pulls = dot(way, out) > 0.01;
  const away = times(way, pulls ? 1 : -1);
  const far = plus(foot, times(away, ARROW * size));
  return svg`<path class="pad" d=${pad(camera, at, out, part.width ?? 0)}/>
    <path class="arrow" d=${pulls ? arrow(foot, far, 11 * size) : arrow(far, foot, 11 * size)}/>
    <path class="reach" d=${pathThrough([foot, far])}/>
    ${textBeyond(far, away, quantity(length(force), "kN"))}`;
}

/** @type {(camera: Camera, problem: Problem, part: Part, size: number) => View} */
function lineLoad(camera, problem, part, size) {
  const line = lineOf(part);
  const out = screenWay(outwardAt(problem, along(line, 0.5)));
  const atEnd = (/** @type {number} */ end) =>
    /** @type {Point} */ ([part.qx, part.qy].map((q = 0) => (Array.isArray(q) ? (q[end] ?? 0) : q)));
  /** @type {Line} */
  const ends = [atEnd(0), atEnd(1)];
  const most = Math.max(...ends.map(length)) || 1;
  const count = Math.min(80, Math.max(2, Math.round((distance(...line) * camera.scale) / (22 * size))));
  const arrows = Array.from({length: count + 1}, (_, i) => {
    const [foot, q] = [toScreen(camera, along(line, i / count)), along(ends, i / count)];
    const reach = times(screenWay(q), (30 * size * length(q)) / most);
    const pulls = dot(reach, out) > 0.01;
    const far = pulls ? plus(foot, reach) : minus(foot, reach);
    return {
      far,
      shape: length(reach) < 7 * size ? "" : pulls ? arrow(foot, far, 7 * size) : arrow(far, foot, 7 * size),
    };
  });
  const middle = arrows[Math.floor(count / 2)]?.far ?? [0, 0];
  const words = [...new Set(ends.map((q) => quantity(length(q), "kN/m")))].join(" to ");
  return svg`<path class="arrow thin" d=${arrows.map(({shape}) => shape).join("")}/>
    <path d=${pathThrough(arrows.map(({far}) => far))}/>
    <path class="reach" d=${pathThrough(arrows.map(({far}) => far)) + arrows.map(({shape}) => shape).join("")}/>
    ${textBeyond(plus(middle, times(out, 7)), out, words)}`;
}

/** @type {(camera: Camera, problem: Problem, part: Part) => View} */
function cut(camera, problem, part) {
  const line = lineOf(part);
  const out = screenWay(outwardAt(problem, along(line, 0.5)));
  const shape = pathThrough(line.map((end) => plus(toScreen(camera, end), times(out, 5))));
  const words = Object.entries({N: "kN", V: "kN", M: "kNm"})
    .filter(([key]) => part[key])
    .map(([key, unit]) => `${key} ${quantity(Number(part[key]), unit)}`);
  const start = plus(toScreen(camera, along(line, 0.5)), times(out, 6));
  const rise = Math.abs(out[1]) > 0.6 ? Math.sign(out[1]) : 1;
  return svg`<path class="cut" d=${shape}/><path class="reach" d=${shape}/>
    ${words.map((line, i) => textBeyond(plus(start, [0, 14 * i * rise]), out, line))}`;
}

/**
 * The edges of the rings as things to click, and the length of each edge of the selected ring.
 * @type {(camera: Camera, problem: Problem, isSelected: (path: Path) => boolean) => View}
 */
export function editableRings(camera, problem, isSelected) {
  return rings(problem).map(({path, corners, ring}) => {
    const selected = isSelected(path);
    const inside = path[0] === "outline" ? nothing : named({kind: "part", path});
    return svg`<g class="ring ${selected ? "selected" : ""}">
      <path class="inside" d=${pathOnScreen(camera, ring, true)} data-target=${inside}/>
      ${edges(ring).map((line, index) => {
        const [a, b] = [toScreen(camera, line[0]), toScreen(camera, line[1])];
        const inward = unit(minus(toScreen(camera, along(bounds(ring), 0.5)), along([a, b], 0.5)));
        const normal = left(unit(minus(b, a)));
        const side =
          path[0] === "outline"
            ? times(screenWay(outwardAt(problem, along(line, 0.5))), -1)
            : times(normal, Math.sign(dot(normal, inward)) || 1);
        const labelled = (selected || path[0] === "outline") && distance(a, b) > 56;
        return svg`<path class="reach" d=${pathThrough([a, b])} data-target=${named({kind: "edge", path: corners, index})}/>
          ${labelled ? textBeyond(plus(along([a, b], 0.5), times(side, 3)), side, quantity(distance(...line), "mm"), "quiet") : nothing}`;
      })}
    </g>`;
  });
}
