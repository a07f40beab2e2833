// The cage from any side, and a section through it. Main bars are solid, links broken, mesh thin and existing bars
// chain-dotted.
import {along, bounds, direction, left, minus, plus, times} from "../geometry.js";
import {html, nothing, svg} from "../lit.js";
import {fitting, toScreen} from "../sheet/camera.js";
import {state} from "../state.js";
import {quantity} from "../units.js";
import {Labels, named, pathOnScreen, pathThrough, tag, textBeyond} from "./shapes.js";

/** The ends that have a part of their own, which is drawn as a stroke across the bar. */
const DEVICES = ["headed", "plated", "welded"];

/** @param {string} mark */
export const isSelected = (mark) => state.selection?.kind === "mark" && state.selection.mark === mark;

/** @param {BarKind} bar */
const kindOf = ({existing, role, mark}) => `${existing ? "old" : role} ${isSelected(mark) ? "selected" : ""}`;

/**
 * A parallel view after turning about the upright axis and then tilting, both in degrees, about a centre in the plane.
 * The third coordinate is towards the eye.
 * @type {(centre: Point, angles: Point) => (at: Point3) => Point3}
 */
export function seenFrom([cx, cy], angles) {
  const [turn, tilt] = times(angles, Math.PI / 180);
  return ([x, y, z]) => {
    const across = (x - cx) * Math.cos(turn) + z * Math.sin(turn);
    const near = z * Math.cos(turn) - (x - cx) * Math.sin(turn);
    return [
      cx + across,
      cy + (y - cy) * Math.cos(tilt) - near * Math.sin(tilt),
      near * Math.cos(tilt) + (y - cy) * Math.sin(tilt),
    ];
  };
}

/** @type {(at: Point3) => Point} */
const flat = ([x, y]) => [x, y];

/**
 * The edges of the concrete, each part at its own thickness.
 * @type {(camera: Camera, solids: Design["solids"], view: (at: Point3) => Point3) => View}
 */
export function solidEdges(camera, solids, view) {
  return solids.flatMap(({edges, thickness}) =>
    edges.map(([a, b]) => {
      /** @type {Point3[]} */
      const side = [
        [...a, thickness / 2],
        [...b, thickness / 2],
        [...b, -thickness / 2],
        [...a, -thickness / 2],
      ];
      return svg`<path class="solid" d=${pathOnScreen(camera, side.map(view).map(flat), true)}/>`;
    }),
  );
}

/**
 * In space the furthest bar is drawn first. In an elevation the mesh is, since it would hide the bars that matter.
 * @type {(camera: Camera, bars: CageBar[], view: (at: Point3) => Point3, inSpace: boolean) => View}
 */
export function cageDrawing(camera, bars, view, inSpace) {
  return bars
    .map((bar) => {
      const axis = bar.axis.map(view);
      return {
        bar,
        pixels: axis.map((at) => toScreen(camera, flat(at))),
        depth: axis.reduce((sum, at) => sum + at[2], 0) / axis.length,
      };
    })
    .sort((a, b) => (inSpace ? a.depth - b.depth : Number(a.bar.role !== "mesh") - Number(b.bar.role !== "mesh")))
    .map(({bar, pixels}) => {
      const width = Math.max(bar.role === "main" ? 2 : 0.8, bar.diameter * camera.scale);
      const devices = [pixels, pixels.toReversed()].map(([tip, next], end) => {
        if (!tip || !next || !DEVICES.includes(bar.ends[end] ?? "")) return "";
        const across = times(left(direction([tip, next])), 2 + 1.3 * width);
        return pathThrough([plus(tip, across), minus(tip, across)]);
      });
      return svg`<g class="mark ${kindOf(bar)}" data-target=${bar.existing ? nothing : named({kind: "mark", mark: bar.mark})}>
        <path class="steel" stroke-width=${width} d=${pathThrough(pixels)}/><path class="device" d=${devices.join("")}/></g>`;
    });
}

/**
 * A cut that is nearer to upright is drawn upright, and any other level, so that it lies as it does in the elevation.
 * @type {(section: Section, width: number, height: number) => View}
 */
export function sectionPicture({slices, cuts, alongside, line}, width, height) {
  const way = direction(line);
  const upright = Math.abs(way[1]) > Math.abs(way[0]);
  /** @type {(at: Point) => Point} */
  const placed = ([distance, z]) => (upright ? [z, distance * Math.sign(way[1])] : [distance * Math.sign(way[0]), z]);
  const shapes = slices.map(({from, to, thickness}) =>
    /** @type {Point[]} */ ([
      [from, thickness / 2],
      [to, thickness / 2],
      [to, -thickness / 2],
      [from, -thickness / 2],
    ]).map(placed),
  );
  const camera = fitting(shapes.flat(), width - 60, height, 24);
  const [low, high] = bounds(shapes.flat());
  const labels = new Labels();
  const rounds = cuts.map(({bar, at}) => ({
    bar,
    at: toScreen(camera, placed(at)),
    radius: Math.max(1.5, (bar.diameter * camera.scale) / 2),
  }));
  const edge = toScreen(camera, upright ? low : high);
  const marks = [
    ...new Map(
      rounds
        .toSorted((a, b) => b.at[upright ? 0 : 1] - a.at[upright ? 0 : 1])
        .filter(({bar}) => !bar.existing)
        .map(({bar, at}) => [bar.mark, at]),
    ),
  ].map(([mark, at]) => {
    const tried = [0, 1, -1, 2, -2, 3, -3].map(
      (step) => /** @type {Point} */ (upright ? [edge[0] - 34, at[1] + 15 * step] : [at[0] + 34 * step, edge[1] - 16]),
    );
    const place = labels.place(tried, [`(${mark})`]);
    return (
      place && svg`<g class="callout"><path d=${pathThrough([at, place])}/>${tag(place, `(${mark})`, "small")}</g>`
    );
  });
  return html`<svg class="picture section" width=${width} height=${height} role="img" aria-label="Section">
    ${shapes.map((shape) => svg`<path class="concrete" d=${pathOnScreen(camera, shape, true)}/>`)}
    ${alongside.map(({bar, points}) => svg`<g class="mark ${kindOf(bar)}"><path class="steel" stroke-width=${Math.max(1, bar.diameter * camera.scale)} d=${pathOnScreen(camera, points.map(placed))}/></g>`)}
    ${rounds.map(({bar, at, radius}) => svg`<circle class="cut-bar ${kindOf(bar)}" cx=${at[0]} cy=${at[1]} r=${radius}/>`)}
    ${marks}
    ${textBeyond(toScreen(camera, along([low, [high[0], low[1]]], 0.5)), [0, 1], quantity(high[0] - low[0], "mm"), "quiet")}
    ${textBeyond(toScreen(camera, along([high, [high[0], low[1]]], 0.5)), [1, 0], quantity(high[1] - low[1], "mm"), "quiet")}
  </svg>`;
}
