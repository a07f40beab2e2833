import {along, distance, distanceTo, least, minus, roundStep} from "../geometry.js";
import {state} from "../state.js";
import {stored} from "../units.js";

/** How near the pointer must come, in pixels. */
const TO_POINT = 10;
const TO_LINE = 7;
const TO_GUIDE = 5;
const LEAST_GRID = 7;

/**
 * The spacing that points snap to, in mm. It is round in the unit that is shown, and follows the zoom.
 * @param {Camera} camera
 */
export function gridStep(camera) {
  const size = LEAST_GRID / camera.scale / stored(1, "mm");
  const inches = state.us ? [1 / 8, 1 / 4, 1 / 2, 1, 2, 6, 12, 24].find((step) => step >= size) : undefined;
  return stored(inches ?? roundStep(size), "mm");
}

/** @type {(value: number, step: number) => number} */
export const onGrid = (value, step) => Number((Math.round(value / step) * step).toPrecision(12));

/**
 * A point goes before a line, a line before being level or plumb with a point, and that before the grid.
 * @type {(camera: Camera, at: Point, magnets: Magnets) => Snapped}
 */
export function snap(camera, at, {points, lines}) {
  const point = least(points, (each) => distance(each.at, at), TO_POINT / camera.scale);
  if (point) return {at: point.at, to: point.name, guides: []};

  const [plumb, level] = /** @type {const} */ ([0, 1]).map(
    (axis) => least(points, (each) => Math.abs(each.at[axis] - at[axis]), TO_GUIDE / camera.scale)?.at,
  );
  const step = gridStep(camera);
  /** @type {Point} */
  const round = [plumb?.[0] ?? onGrid(at[0], step), level?.[1] ?? onGrid(at[1], step)];
  const line = least(lines, (each) => distanceTo(each.line, at), TO_LINE / camera.scale);
  const place = line ? onLine(line.line, round) : round;
  const aligned = [plumb?.[0] === place[0] ? plumb : undefined, level?.[1] === place[1] ? level : undefined];
  return {at: place, to: line?.name ?? "", guides: aligned.flatMap((from) => (from ? [[from, place]] : []))};
}

/**
 * Keeps the coordinate along which the line mostly runs, so that this one stays round.
 * @type {(line: Line, round: Point) => Point}
 */
function onLine(line, round) {
  const way = minus(line[1], line[0]);
  const axis = Math.abs(way[0]) >= Math.abs(way[1]) ? 0 : 1;
  const share = (round[axis] - line[0][axis]) / way[axis];
  if (!(share > 0 && share < 1)) return line[share >= 1 ? 1 : 0];
  const place = along(line, share);
  place[axis] = round[axis];
  return place;
}
