// The little geometry that drawing and snapping need.

/** @type {(a: Point, b: Point) => Point} */
export const plus = (a, b) => [a[0] + b[0], a[1] + b[1]];
/** @type {(a: Point, b: Point) => Point} */
export const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
/** @type {(a: Point, factor: number) => Point} */
export const times = (a, factor) => [a[0] * factor, a[1] * factor];
/** @type {(a: Point, b: Point) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
/** @type {(a: Point) => Point} */
export const left = (a) => [-a[1], a[0]];
/** @type {(a: Point) => number} */
export const length = (a) => Math.hypot(a[0], a[1]);
/** @type {(a: Point, b: Point) => number} */
export const distance = (a, b) => length(minus(a, b));
/** @type {(a: Point) => Point} */
export const unit = (a) => times(a, 1 / (length(a) || 1));
/** @type {(line: Line, share: number) => Point} */
export const along = ([a, b], share) => plus(a, times(minus(b, a), share));
/** @type {(line: Line) => Point} */
export const direction = ([a, b]) => unit(minus(b, a));

/** Places this near, in mm, are one. */
export const SAME = 1e-3;

/** @type {(line: Line, point: Point) => Point} */
export function nearest(line, point) {
  const way = minus(line[1], line[0]);
  return along(line, Math.max(0, Math.min(1, dot(minus(point, line[0]), way) / (dot(way, way) || 1))));
}

/** @type {(line: Line, point: Point) => number} */
export const distanceTo = (line, point) => distance(nearest(line, point), point);

/** @type {(ring: Point[]) => Line[]} */
export const edges = (ring) => ring.map((corner, i) => [corner, ring[(i + 1) % ring.length] ?? corner]);

/** @type {(ring: Point[]) => number} */
export const signedArea = (ring) => edges(ring).reduce((sum, [a, b]) => sum + dot(left(a), b), 0) / 2;

/**
 * The lower left and the upper right corner.
 * @type {(points: Point[]) => Line}
 */
export function bounds(points) {
  const [first = [0, 0]] = points;
  return points.reduce(
    ([low, high], [x, y]) => [
      [Math.min(low[0], x), Math.min(low[1], y)],
      [Math.max(high[0], x), Math.max(high[1], y)],
    ],
    /** @type {Line} */ ([first, first]),
  );
}

/**
 * The item with the least score, if that is under a limit.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => number} score
 * @returns {T | undefined}
 */
export function least(items, score, limit = Infinity) {
  let best;
  let bound = limit;
  for (const item of items) {
    const value = score(item);
    if (value < bound) [best, bound] = [item, value];
  }
  return best;
}

/**
 * The least of 1, 2, 5, 10, 20 and so on, or of their tenths, that reaches a size.
 * @param {number} size
 */
export function roundStep(size) {
  const decade = 10 ** Math.floor(Math.log10(size));
  return decade * ([1, 2, 5].find((factor) => factor * decade >= size) ?? 10);
}
