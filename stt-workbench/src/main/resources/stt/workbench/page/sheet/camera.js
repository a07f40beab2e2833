import {along, bounds, minus} from "../geometry.js";

/** @type {(camera: Camera, at: Point) => Point} */
export const toScreen = ({centre, scale, width, height}, [x, y]) => [
  width / 2 + (x - centre[0]) * scale,
  height / 2 - (y - centre[1]) * scale,
];

/** @type {(camera: Camera, pixel: Point) => Point} */
export const toWorld = ({centre, scale, width, height}, [x, y]) => [
  centre[0] + (x - width / 2) / scale,
  centre[1] - (y - height / 2) / scale,
];

/**
 * For a group whose shapes are in mm.
 * @param {Camera} camera
 */
export const transform = (camera) =>
  `matrix(${camera.scale} 0 0 ${-camera.scale} ${toScreen(camera, [0, 0]).join(" ")})`;

/** What an empty sheet shows. @type {Point[]} */
const EMPTY = [
  [0, 0],
  [4000, 2400],
];

/** @type {(points: Point[], width: number, height: number, margin: number) => Camera} */
export function fitting(points, width, height, margin) {
  const box = bounds(points.length > 1 ? points : EMPTY);
  const [wide, high] = minus(box[1], box[0]);
  const room = (/** @type {number} */ side) => Math.max(side - 2 * margin, side / 3, 1);
  return {
    centre: along(box, 0.5),
    scale: Math.min(room(width) / (wide || 1), room(height) / (high || 1)),
    width,
    height,
  };
}

/**
 * The place under the pixel stays there.
 * @type {(camera: Camera, pixel: Point, factor: number) => Camera}
 */
export function zoomed(camera, pixel, factor) {
  const scale = Math.max(1e-4, Math.min(200, camera.scale * factor));
  return {...camera, scale, centre: along([toWorld(camera, pixel), camera.centre], camera.scale / scale)};
}

/** @type {(camera: Camera, pixels: Point) => Camera} */
export const panned = (camera, [x, y]) => ({
  ...camera,
  centre: [camera.centre[0] - x / camera.scale, camera.centre[1] + y / camera.scale],
});
