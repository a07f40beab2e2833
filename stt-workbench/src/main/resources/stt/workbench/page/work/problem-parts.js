// The things in a problem that have a place, and where they are.
import {along, bounds, direction, distanceTo, edges, least, left, signedArea, times} from "../geometry.js";
import {isContainer, isPoint, startsWith, valueAt} from "./paths.js";

/** @typedef {{path: Path, name: string, part: Part}} Placed */

/**
 * The outline, the openings and the zones, each with the path of its part and that of its corners.
 * @param {Problem} problem
 * @returns {{path: Path, corners: Path, name: string, ring: Point[]}[]}
 */
export function rings({outline, openings = [], zones = []}) {
  return [
    ...(outline ? [{path: ["outline"], corners: ["outline"], name: "Outline", ring: outline}] : []),
    ...zones.map((zone, i) => ({
      path: ["zones", i],
      corners: ["zones", i, "outline"],
      name: `Zone ${i + 1}`,
      ring: zone.outline ?? [],
    })),
    ...openings.map((ring, i) => ({path: ["openings", i], corners: ["openings", i], name: `Opening ${i + 1}`, ring})),
  ];
}

/** @type {(problem: Problem, path: Path, noun: (part: Part) => string) => Placed[]} */
function listed(problem, path, noun) {
  const list = valueAt(problem, path);
  return (Array.isArray(list) ? list : []).map((part, i) => ({
    path: [...path, i],
    name: `${noun(part)} ${i + 1}`,
    part,
  }));
}

/** @param {Problem} problem */
export const supports = (problem) => listed(problem, ["supports"], (part) => (part.at ? "Bearing" : "Clamp"));

/** @param {Problem} problem */
export const tendons = (problem) => listed(problem, ["tendons"], () => "Tendon");

/**
 * Whether the existing steel is a cage, whose bars lie in space and cannot be edited in the plane.
 * @param {Problem} problem
 */
export const hasCage = (problem) => valueAt(problem, ["existing", "bars", 0, "path", 0, 2]) !== undefined;

/** @param {Problem} problem */
export const existingBars = (problem) =>
  hasCage(problem) ? [] : listed(problem, ["existing", "bars"], () => "Existing bar");

/** @type {(problem: Problem, loadCase: number) => Placed[]} */
export const loads = (problem, loadCase) => [
  ...listed(problem, ["loadCases", loadCase, "loads"], (part) => (part.at ? "Load" : "Line load")),
  ...listed(problem, ["loadCases", loadCase, "sections"], () => "Section force"),
];

/** @param {Problem} problem */
export const actions = (problem) => [
  ...supports(problem),
  ...tendons(problem),
  ...existingBars(problem),
  ...(problem.loadCases ?? []).flatMap((_, loadCase) => loads(problem, loadCase)),
];

/** @type {(problem: Problem, path: Path) => {path: Path, name: string} | undefined} */
export const partHolding = (problem, path) =>
  [...rings(problem), ...actions(problem)].find((part) => startsWith(path, part.path));

/**
 * Every point within a value, with its path.
 * @type {(value: unknown, path: Path) => {path: Path, at: Point}[]}
 */
export function pointsIn(value, path) {
  if (isPoint(value)) return [{path, at: value}];
  if (Array.isArray(value)) return value.flatMap((item, i) => pointsIn(item, [...path, i]));
  const keys = isContainer(value) ? ["at", "from", "to", "outline", "path"] : [];
  return keys.flatMap((key) => pointsIn(valueAt(value, [key]), [...path, key]));
}

/**
 * Where to point at the field of a path, if it lies within a part.
 * @type {(problem: Problem, path: Path) => Point | undefined}
 */
export function placeOf(problem, path) {
  const part = partHolding(problem, path);
  const own = valueAt(problem, path);
  if (!part || isPoint(own)) return part && /** @type {Point} */ (own);
  return along(bounds(pointsIn(valueAt(problem, part.path), []).map(({at}) => at)), 0.5);
}

/**
 * Each face with the direction that leads out of the concrete.
 * @type {(problem: Problem) => {line: Line, outward: Point}[]}
 */
export const faces = ({outline = [], openings = []}) =>
  [outline, ...openings].flatMap((ring, i) => {
    const sense = (signedArea(ring) > 0 ? -1 : 1) * (i ? -1 : 1);
    return edges(ring).map((line) => ({line, outward: times(left(direction(line)), sense)}));
  });

/** @type {(problem: Problem, at: Point) => Point} */
export const outwardAt = (problem, at) => least(faces(problem), ({line}) => distanceTo(line, at))?.outward ?? [0, -1];
