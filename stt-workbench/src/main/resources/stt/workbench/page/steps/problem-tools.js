// The tools that draw and change a problem.
import {
  along,
  bounds,
  direction,
  distance,
  distanceTo,
  dot,
  edges,
  left,
  minus,
  plus,
  roundStep,
  SAME,
  times,
} from "../geometry.js";
import {gridStep, onGrid} from "../sheet/snapping.js";
import {state, tell, update, work} from "../state.js";
import {shown, stored} from "../units.js";
import {commit, setInProblem} from "../work/history.js";
import {isPoint, same, valueAt, withValue} from "../work/paths.js";
import {actions, hasCage, partHolding, pointsIn, rings} from "../work/problem-parts.js";

export const POINTER = "M6 3v16l4.5-4 3 6.500 2.500-1.200-3-6.300H19z";

/**
 * The corners, middles and faces of the concrete, and the places of its loads and supports.
 * @param {Path} [moving] what must not snap to itself
 * @returns {Magnets}
 */
export function problemMagnets(moving) {
  const {problem} = state.history.now;
  const isStill = (/** @type {Path} */ path) => !same(path, moving);
  const all = rings(problem);
  const lines = all.flatMap(({corners, ring}) =>
    edges(ring).filter((_, i) => isStill([...corners, i]) && isStill([...corners, (i + 1) % ring.length])),
  );
  const named = (/** @type {{path: Path, at: Point}[]} */ points, /** @type {string} */ name) =>
    points.filter(({path}) => isStill(path)).map(({at}) => ({at, name}));
  return {
    points: [
      ...named(
        all.flatMap(({corners, ring}) => pointsIn(ring, corners)),
        "corner",
      ),
      ...named(
        actions(problem).flatMap(({path, part}) => pointsIn(part, path)),
        "point",
      ),
      ...lines.map((line) => ({at: along(line, 0.5), name: "middle"})),
    ],
    lines: lines.map((line) => ({line, name: "face"})),
  };
}

/** @type {(problem: Problem, points: {path: Path, at: Point}[], shift: Point) => Problem} */
const shifted = (problem, points, shift) =>
  points.reduce(
    (next, {path, at}) =>
      withValue(
        next,
        path,
        plus(at, shift).map((value) => onGrid(value, 1e-9)),
      ),
    problem,
  );

/**
 * The points that move with a target. The loads and supports on a face go with it.
 * @type {(problem: Problem, target: Target) => {path: Path, at: Point}[]}
 */
function pointsOf(problem, target) {
  if (!("path" in target)) return [];
  const points = pointsIn(valueAt(problem, target.path), target.path);
  if (target.kind !== "edge") return points;
  const [a, b] = [points[target.index], points[(target.index + 1) % points.length]];
  if (!a || !b) return [];
  const carried = target.path[0] === "zones" ? [] : actions(problem).flatMap(({path, part}) => pointsIn(part, path));
  return [a, b, ...carried.filter(({at}) => distanceTo([a.at, b.at], at) <= SAME)];
}

/** @type {(target: Target, start: Point) => Drag | null} */
function grab(target, start) {
  const before = state.history.now;
  const points = pointsOf(before.problem, target);
  const [first, second] = points;
  if (!first) return null;
  return {
    ...(second ? {} : {magnets: problemMagnets(first.path), offset: minus(first.at, start)}),
    move(to) {
      const rounded = (/** @type {number} */ value) => onGrid(value, gridStep(state.camera));
      const way = minus(to, start);
      const normal = second && target.kind === "edge" && left(direction([first.at, second.at]));
      /** @type {Point} */
      const shift = normal ? times(normal, rounded(dot(way, normal))) : [rounded(way[0]), rounded(way[1])];
      const problem = second ? shifted(before.problem, points, shift) : withValue(before.problem, first.path, to);
      if (!same(problem, work().problem)) update({dragged: {...before, problem}});
    },
    drop: () => commit({problem: work().problem}),
    abort: () => update({dragged: null}),
  };
}

/** @param {(from: Point) => Point} to */
export function moveSelected(to) {
  const {problem} = state.history.now;
  const points = state.selection ? pointsOf(problem, state.selection) : [];
  const from = points[0]?.at;
  if (from) commit({problem: shifted(problem, points, minus(to(from), from))});
}

/** Removes the selected corner, if its ring can spare one, or else the part. */
export function removeSelected() {
  const {problem} = state.history.now;
  const chosen = state.selection;
  if (!chosen || !("path" in chosen)) return;
  const list = valueAt(problem, chosen.path.slice(0, -1));
  const spare = chosen.kind === "point" && Array.isArray(list) && list.every(isPoint) && list.length > 3;
  const path = spare ? chosen.path : partHolding(problem, chosen.path)?.path;
  if (path) setInProblem(path, undefined);
  update({selection: null});
}

/** @type {(path: Path, part: unknown) => void} */
function add(path, part) {
  const list = valueAt(work().problem, path);
  const place = [...path, Array.isArray(list) ? list.length : 0];
  setInProblem(place, part);
  update({points: [], selection: {kind: "part", path: place}});
}

/** @type {(key: string, part: Part) => void} */
function addToCase(key, part) {
  const index = Math.max(0, Math.min(state.givenCase, (work().problem.loadCases?.length ?? 0) - 1));
  add(["loadCases", index, key], part);
}

/** A value that is round in the unit that is shown. @type {(value: number, unit: string) => number} */
const round = (value, unit) => stored(roundStep(shown(value, unit)), unit);

function padWidth() {
  const [low, high] = bounds(work().problem.outline ?? []);
  return round(Math.min(...minus(high, low)) / 12 || 200, "mm");
}

/** @param {Point} at */
function addPoint(at) {
  const last = state.points.at(-1);
  if (!last || distance(last, at) > SAME) update({points: [...state.points, at]});
}

/** @type {(label: string, key: string, icon: string, take: (ring: Point[]) => void) => Tool} */
function ringTool(label, key, icon, take) {
  const finish = () => {
    const [a, b, c] = state.points;
    if (a && b && c) take(state.points);
    else if (a && b && a[0] !== b[0] && a[1] !== b[1]) take([a, [b[0], a[1]], b, [a[0], b[1]]]);
    else tell("Give three corners or more, or two opposite corners of a rectangle.");
  };
  const hint = "Click or type each corner, then press Enter. Two opposite corners make a rectangle.";
  const closes = (/** @type {Point} */ at) => state.points.length > 2 && same(state.points[0], at);
  return {label, key, icon, hint, preview: "ring", finish, place: (at) => (closes(at) ? finish() : addPoint(at))};
}

/** @type {(label: string, key: string, icon: string, take: (ends: {from: Point, to: Point}) => void) => Tool} */
const lineTool = (label, key, icon, take) => ({
  label,
  key,
  icon,
  hint: "Click or type its two ends, on one face.",
  place(at) {
    addPoint(at);
    const [from, to] = state.points;
    if (from && to) take({from, to});
  },
});

/** @type {(label: string, key: string, icon: string, take: (path: Point[]) => void) => Tool} */
const pathTool = (label, key, icon, take) => ({
  label,
  key,
  icon,
  hint: "Click or type each point of its path, then press Enter.",
  place: addPoint,
  finish: () => (state.points.length > 1 ? take(state.points) : tell("Give two points or more.")),
});

/** @type {Tool[]} */
export const problemTools = [
  {
    label: "Select",
    key: "V",
    icon: POINTER,
    hint: "Click a part to edit it. Drag a corner, a face or a load. Double-click a face to add a corner.",
    grab,
    doubleClick(target, at) {
      if (target.kind !== "edge") return;
      const ring = /** @type {Point[]} */ (valueAt(work().problem, target.path));
      setInProblem(target.path, ring.toSpliced(target.index + 1, 0, at));
      update({selection: {kind: "point", path: [...target.path, target.index + 1]}});
    },
  },
  ringTool("Outline", "O", "M3 5h18v14H9v-7H3z", (ring) => {
    setInProblem(["outline"], ring);
    update({points: [], tool: 0, selection: null, fitted: true});
  }),
  ringTool("Opening", "H", "M3 4h18v16H3zM9 9h6v6H9z", (ring) => add(["openings"], ring)),
  ringTool("Zone", "Z", "M3 4h18v16H3zM12 4v16M3 10l6-6M3 16l9-9M5 20l7-7", (outline) =>
    add(["zones"], {outline, thickness: work().problem.thickness}),
  ),
  {
    label: "Bearing",
    key: "B",
    icon: "M7 5h10M12 5l-6 11h12zM4 20h16",
    hint: "Click or type the centre of its pad.",
    place: (at) => add(["supports"], {at, width: padWidth(), fix: work().problem.supports?.length ? "y" : "xy"}),
  },
  lineTool("Clamp", "C", "M3 9h18M7 9l-4 7M12 9l-4 7M17 9l-4 7M21 10l-3 6", (ends) =>
    add(["supports"], {...ends, fix: "xy"}),
  ),
  {
    label: "Load",
    key: "L",
    icon: "M12 3v13M7 11l5 5 5-5M6 20h12",
    hint: "Click or type the centre of its pad, then give its size in the panel.",
    place: (at) => addToCase("loads", {at, width: padWidth(), fx: 0, fy: -round(400, "kN")}),
  },
  lineTool(
    "Line load",
    "Q",
    "M5 5h14M5 5v11M12 5v11M19 5v11M3 13l2 3 2-3M10 13l2 3 2-3M17 13l2 3 2-3M3 20h18",
    (ends) => addToCase("loads", {...ends, qx: 0, qy: -round(70, "kN/m")}),
  ),
  lineTool("Section force", "N", "M7 3v4M7 10v4M7 17v4M11 12h10M17 8l4 4-4 4", (ends) =>
    addToCase("sections", {...ends, N: -round(400, "kN"), V: 0, M: 0}),
  ),
  pathTool("Existing bar", "E", "M4 9v6a3 3 0 0 0 3 3h14M4 5h17", (path) =>
    hasCage(work().problem)
      ? tell("The existing steel is a cage, whose bars lie in space. Edit it in its file.")
      : add(["existing", "bars"], {path, area: 402, diameter: 16, ends: ["straight", "straight"]}),
  ),
  pathTool("Tendon", "T", "M3 5v6M21 5v6M3 8c5 13 13 13 18 0", (path) =>
    add(["tendons"], {path, force: round(800, "kN"), anchorWidth: padWidth()}),
  ),
];
