// A truss with its forces, the widths of its struts and the verdict on each part. A tie is a solid line and a strut a
// dashed one, and what fails has a cross, so no colour is needed to read it.
import {along, distance, least, length, plus, times} from "../geometry.js";
import {nothing, svg} from "../lit.js";
import {toScreen} from "../sheet/camera.js";
import {state} from "../state.js";
import {number, quantity, utilisation} from "../units.js";
import {arrow, Labels, named, pathOnScreen, pathThrough, screenWay, tag, text, textBeyond} from "./shapes.js";

/** A member shorter than this many pixels has no room for a label. */
const LABELLED = 34;

/**
 * @typedef {object} Look
 * @property {number} loadCase -1 for the largest force of all
 * @property {boolean} [widths]
 * @property {boolean} [labels]
 * @property {boolean} [small] without names and utilisations, and with nothing to click
 */

/** @type {(member: ModelMember, loadCase: number) => number} */
export const forceIn = ({forces}, loadCase) => forces[loadCase] ?? least(forces, (force) => -Math.abs(force)) ?? 0;

/** @type {(lines: CheckLine[]) => CheckLine | undefined} */
const worst = (lines) => least(lines, (line) => (line.passes ? 0 : -1e9) - Math.min(line.utilisation, 1e6));

/** @type {(line: CheckLine) => string} */
const verdictOf = (line) => `${line.passes ? "" : "✕ "}${utilisation(line)}`;

/** @type {(kind: "node" | "member", id: string) => string} */
const selected = (kind, id) => (state.selection?.kind === kind && state.selection.id === id ? "selected" : "");

/**
 * The shape is the truss's. The forces are the model's, which may lag behind by one answer, and which has other members
 * where the library has split one.
 * @type {(camera: Camera, truss: Truss, model: Model | undefined, look: Look) => View}
 */
export function trussDrawing(camera, truss, model, look) {
  const pixels = new Map(truss.nodes.map(({id, x, y}) => [id, toScreen(camera, [x, y])]));
  const solved = new Map(model?.members.map((member) => [member.id, member]));
  const own = new Set(truss.members.map(({id}) => id));
  const members = [...truss.members, ...(model?.members.filter(({id}) => !own.has(id)) ?? [])].flatMap(
    ({id, from, to}) => {
      const [a, b, result] = [pixels.get(from), pixels.get(to), solved.get(id)];
      const line = worst(model?.lines.filter((each) => each.member === id) ?? []);
      return a && b
        ? [{id, ends: /** @type {Line} */ ([a, b]), force: result && forceIn(result, look.loadCase), line}]
        : [];
    },
  );
  const most = Math.max(...members.map(({force = 0}) => Math.abs(force))) || 1;
  const labels = new Labels();
  for (const at of pixels.values()) labels.place([at], [""]);
  return svg`<g class="truss">
    ${model && look.widths ? bands(camera, model, look) : nothing}
    ${members.map(({id, ends, force}) => {
      const kind = force === undefined ? "unsolved" : force > 0 ? "tie" : force < 0 ? "strut" : "idle";
      const width = 1.3 + (look.small ? 2 : 3) * Math.sqrt(Math.abs(force ?? 0) / most);
      return svg`<g class="member ${kind} ${selected("member", id)}" data-target=${look.small ? nothing : named({kind: "member", id})}>
        <path class="reach" d=${pathThrough(ends)}/><path class="axis" stroke-width=${width} d=${pathThrough(ends)}/></g>`;
    })}
    ${
      look.labels
        ? members
            .toSorted(
              (a, b) =>
                Number(b.line?.passes === false) - Number(a.line?.passes === false) ||
                Math.abs(b.force ?? 0) - Math.abs(a.force ?? 0),
            )
            .map(({ends, force, line}) =>
              force ? memberLabel(ends, force, look.small ? undefined : line, labels) : nothing,
            )
        : nothing
    }
    ${[...pixels].map(([id, at]) => node(id, at, model, look, labels))}
  </g>`;
}

/** @type {(camera: Camera, model: Model, look: Look) => View} */
function bands(camera, model, look) {
  const struts = model.members.filter(
    (member) => member.outline && (look.loadCase < 0 || forceIn(member, look.loadCase) < 0),
  );
  return svg`${struts.map(({id, outline = []}) => {
    const fails = model.lines.some((line) => !line.passes && line.member === id);
    return svg`<path class="band ${fails ? "fails" : ""}" d=${pathOnScreen(camera, outline, true)}/>`;
  })}
  <path class="nodal-zone" d=${model.zones.map(({outline}) => pathOnScreen(camera, outline, true)).join("")}/>`;
}

/** @type {(ends: Line, force: number, line: CheckLine | undefined, labels: Labels) => View} */
function memberLabel(ends, force, line, labels) {
  const words = [number(force, "kN"), ...(line ? [verdictOf(line)] : [])];
  const fits = distance(...ends) >= LABELLED || line?.passes === false;
  const at =
    fits &&
    labels.place(
      [0.5, 0.35, 0.65, 0.25, 0.75].map((share) => along(ends, share)),
      words,
    );
  if (!at) return nothing;
  return [
    tag(plus(at, [0, line ? -7 : 0]), words[0] ?? "", force > 0 ? "force of-tie" : "force of-strut"),
    line && tag(plus(at, [0, 7]), verdictOf(line), line.passes ? "small" : "fails"),
  ];
}

/** @type {(id: string, at: Point, model: Model | undefined, look: Look, labels: Labels) => View} */
function node(id, at, model, look, labels) {
  const [x, y] = at;
  if (look.small) return svg`<circle class="joint" cx=${x} cy=${y} r="2.5"/>`;
  const line = worst(model?.lines.filter((each) => each.node === id) ?? []);
  const fails = line && !line.passes;
  const beside = (/** @type {string} */ words) => {
    const aside = 11 + 3.4 * words.length;
    const around = [-14, 14].flatMap((rise) => [plus(at, [aside, rise]), plus(at, [-aside, rise])]);
    return labels.place(around, [words]);
  };
  const [cross, name] = [fails && beside(verdictOf(line)), look.labels && beside(id)];
  return svg`<g class="node ${fails ? "failing" : ""} ${selected("node", id)}" data-target=${named({kind: "node", id})}>
    <circle class="reach" cx=${x} cy=${y} r="10"/><circle class="joint" cx=${x} cy=${y} r=${fails ? 6 : 4.5}/>
    ${name ? text(name, id, "quiet") : nothing}${fails && cross ? tag(cross, verdictOf(line), "fails") : nothing}</g>`;
}

/**
 * Arrows that start at their places, each with its size.
 * @type {(camera: Camera, forces: Force[], kind: string, suffix: string) => View}
 */
export function forceArrows(camera, forces, kind, suffix) {
  const most = Math.max(...forces.map(({force}) => length(force)));
  return forces
    .filter(({force}) => length(force) > 1e-6 * most)
    .map(({at, force}) => {
      const [tail, way] = [toScreen(camera, at), screenWay(force)];
      const tip = plus(tail, times(way, 24 + (40 * length(force)) / most));
      return svg`<g class=${kind}><path class="arrow" d=${arrow(tail, tip, 11)}/>
        ${textBeyond(tip, way, `${quantity(length(force), "kN")} ${suffix}`)}</g>`;
    });
}

/**
 * A truss in pale lines, to lie under another.
 * @type {(camera: Camera, truss: Truss) => View}
 */
export function ghost(camera, truss) {
  const places = new Map(truss.nodes.map(({id, x, y}) => [id, /** @type {Point} */ ([x, y])]));
  const lines = truss.members.map(({from, to}) =>
    pathOnScreen(
      camera,
      [from, to].flatMap((id) => [places.get(id) ?? [0, 0]]),
    ),
  );
  return svg`<path class="ghost" d=${lines.join("")}/>`;
}
