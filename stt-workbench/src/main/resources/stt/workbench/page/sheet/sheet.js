// The drawing area: its grid, panning and zooming, and the mouse as the tools get it.
import {pathThrough, text} from "../draw/shapes.js";
import {distance, minus, plus, roundStep} from "../geometry.js";
import {guard, html, nothing, svg} from "../lit.js";
import {state, update} from "../state.js";
import {brief, quantity, stored} from "../units.js";
import {panned, toScreen, toWorld, transform, zoomed} from "./camera.js";
import {snap} from "./snapping.js";

/** A press that moves less than this many pixels is a click. */
const CLICK = 4;
const GRID_PIXELS = 55;

/** @type {{start: Point, last: Point, target: Target | null, moving: boolean, pans: boolean, drag: Drag | null} | null} */
let press = null;
/** Captured events name the sheet as their target, so a double click takes that of its second press. */
let lastTarget = /** @type {Target | null} */ (null);

/** Ends a drag without its effect, and says whether there was one. */
export function abortDrag() {
  const drag = press?.drag;
  press = null;
  drag?.abort();
  return Boolean(drag);
}

export const isDragging = () => Boolean(press?.drag) || state.dragged !== null;

/** @type {(step: Step) => View} */
export function sheet(step) {
  const {camera} = state;
  const tool = step.tools[state.tool];
  return html`<svg class="backdrop" aria-hidden="true">${tool?.turn ? nothing : guard([JSON.stringify(camera), state.us], () => grid(camera))}${step.background?.(camera)}</svg>
  <svg class="sheet ${tool?.place ? "placing" : ""}" role="application" aria-label="Drawing" tabindex="-1"
    @pointerdown=${down}
    @pointermove=${(/** @type {PointerEvent} */ event) => move(event, step, tool)}
    @pointerup=${(/** @type {PointerEvent} */ event) => up(event, step, tool)}
    @pointercancel=${abortDrag}
    @pointerleave=${() => press || update({pointer: null})}
    @dblclick=${(/** @type {MouseEvent} */ event) => doubleClick(event, step, tool)}
    @wheel=${{handleEvent: wheel, passive: false}}>
    <g class="world" transform=${transform(camera)}></g>
    ${step.draw?.(camera)}${preview(camera, tool)}
  </svg>`;
}

/** @type {(event: MouseEvent) => Point} */
function pixelOf(event) {
  const box = /** @type {Element} */ (event.currentTarget).getBoundingClientRect();
  return [event.clientX - box.left, event.clientY - box.top];
}

/**
 * @param {MouseEvent} event
 * @param {Magnets | undefined} magnets
 * @param {Point} offset
 * @returns {Snapped}
 */
function snapped(event, magnets, offset = [0, 0]) {
  const at = plus(toWorld(state.camera, pixelOf(event)), offset);
  if (!magnets || event.altKey || event.ctrlKey || event.metaKey) return {at, to: "", guides: []};
  const given = state.points.map((point) => ({at: point, name: "point"}));
  return snap(state.camera, at, {...magnets, points: [...magnets.points, ...given]});
}

/** @param {PointerEvent} event */
function down(event) {
  if (event.button > 1 || isDragging()) return;
  const area = /** @type {SVGElement} */ (event.currentTarget);
  // A field that is being edited takes its value before the selection changes.
  area.focus();
  area.setPointerCapture(event.pointerId);
  const named = /** @type {Element} */ (event.target).closest("[data-target]")?.getAttribute("data-target");
  lastTarget = named ? JSON.parse(named) : null;
  const start = pixelOf(event);
  press = {start, last: start, target: lastTarget, moving: false, pans: event.button === 1, drag: null};
}

/** @type {(event: PointerEvent, step: Step, tool: Tool | undefined) => void} */
function move(event, step, tool) {
  const pixel = pixelOf(event);
  if (press && !press.moving && distance(pixel, press.start) > CLICK) {
    press.moving = true;
    const grabbed = press.pans ? null : press.target;
    press.drag = (grabbed && tool?.grab?.(grabbed, toWorld(state.camera, press.start))) ?? null;
    if (press.drag) state.selection = grabbed;
  }
  if (press?.drag) {
    // The drag draws the page again once it has something new to show.
    state.pointer = snapped(event, press.drag.magnets, press.drag.offset);
    press.drag.move(state.pointer.at, event.shiftKey);
  } else if (press?.moving) {
    if (tool?.turn && !press.pans) tool.turn(minus(pixel, press.last));
    else update({camera: panned(state.camera, minus(pixel, press.last)), fitted: false});
    press.last = pixel;
  } else {
    update({pointer: snapped(event, tool?.place && step.magnets?.())});
  }
}

/** @type {(event: PointerEvent, step: Step, tool: Tool | undefined) => void} */
function up(event, step, tool) {
  const ended = press;
  press = null;
  if (ended?.drag) {
    ended.drag.drop();
    update({pointer: null});
  } else if (ended && !ended.moving && !ended.pans) {
    if (tool?.place) tool.place(snapped(event, step.magnets?.()).at, ended.target);
    else update({selection: ended.target});
  }
}

/** @type {(event: MouseEvent, step: Step, tool: Tool | undefined) => void} */
function doubleClick(event, step, tool) {
  if (state.points.length) tool?.finish?.();
  else if (lastTarget) tool?.doubleClick?.(lastTarget, snapped(event, step.magnets?.()).at);
}

/** @param {WheelEvent} event */
function wheel(event) {
  event.preventDefault();
  // A pinch on a touchpad comes as small turns of the wheel with Ctrl, and some mice count in lines.
  const turn = event.deltaY * (event.deltaMode ? 30 : event.ctrlKey ? 6 : 1);
  const factor = Math.exp(-Math.max(-200, Math.min(200, turn)) / 600);
  update({camera: zoomed(state.camera, pixelOf(event), factor), fitted: false});
}

/** @param {Camera} camera */
function grid(camera) {
  const step = roundStep(GRID_PIXELS / camera.scale / stored(1, "mm"));
  const size = stored(step, "mm");
  const [low, high] = [toWorld(camera, [0, camera.height]), toWorld(camera, [camera.width, 0])];
  const [xs = [], ys = []] = /** @type {const} */ ([0, 1]).map((axis) => {
    const first = Math.ceil(low[axis] / size);
    return Array.from({length: Math.floor(high[axis] / size) - first + 1}, (_, i) => ({
      label: brief((first + i) * step),
      pixel: Math.round(toScreen(camera, [(first + i) * size, (first + i) * size])[axis]) + 0.5,
    }));
  });
  const lines = [
    ...xs.map(({pixel}) => `M${pixel} 0V${camera.height}`),
    ...ys.map(({pixel}) => `M0 ${pixel}H${camera.width}`),
  ];
  return svg`<g class="grid"><path d=${lines.join("")}/>
    ${xs.filter(({pixel}) => pixel > 40).map(({label, pixel}) => svg`<text x=${pixel + 3} y=${camera.height - 4}>${label}</text>`)}
    ${ys.filter(({pixel}) => pixel < camera.height - 20).map(({label, pixel}) => svg`<text x="3" y=${pixel - 3}>${label}</text>`)}
  </g>`;
}

/** @type {(camera: Camera, tool: Tool | undefined) => View} */
function preview(camera, tool) {
  const {points, pointer} = state;
  const active = pointer && (tool?.place || press?.drag?.magnets);
  const pixels = [...points, ...(active && points.length ? [pointer.at] : [])].map((at) => toScreen(camera, at));
  const last = points.at(-1);
  const at = active ? toScreen(camera, pointer.at) : null;
  const words = active
    ? [pointer.to, last && quantity(distance(last, pointer.at), "mm")].filter(Boolean).join(" · ")
    : "";
  return svg`<g class="preview">
    ${active ? pointer.guides.map((guide) => svg`<path class="guide" d=${pathThrough(guide.map((end) => toScreen(camera, end)))}/>`) : nothing}
    <path class=${tool?.preview ?? "line"} d=${pathThrough(pixels)}/>
    ${pixels.slice(0, points.length).map(([x, y]) => svg`<circle cx=${x} cy=${y} r="3.5"/>`)}
    ${at ? svg`<rect x=${at[0] - 5} y=${at[1] - 5} width="10" height="10"/>${text(plus(at, [12, -12]), words, "start")}` : nothing}
  </g>`;
}
