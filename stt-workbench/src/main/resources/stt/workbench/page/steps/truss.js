// The third step: a truss drawn or changed by hand, with the check's answer to every change.
import {lineKey, trajectoryDrawing} from "../draw/layers.js";
import {actionsOn, concrete, existingSteel} from "../draw/problem.js";
import {arrow, pathOnScreen, pathThrough, screenWay, textBeyond} from "../draw/shapes.js";
import {forceArrows, trussDrawing} from "../draw/truss.js";
import {length, minus, times} from "../geometry.js";
import {guard, html, keyed, nothing, svg} from "../lit.js";
import {button, choiceField, layerToggle, message, pointField, section, textField, toggle} from "../parts/controls.js";
import {caseChoice, drawnCases, memberFacts, overview, problemFirst, selectedLines, verdict} from "../parts/verdict.js";
import {toScreen} from "../sheet/camera.js";
import {goTo, redraw, state, update, work} from "../state.js";
import {quantity, symbol} from "../units.js";
import {checkAnswer, readProblem, shownCase, trajectories} from "../work/answers.js";
import {commit} from "../work/history.js";
import {isContainer} from "../work/paths.js";
import {membersAt, nodeNamed, placeOf, withDetail} from "../work/truss-edits.js";
import {dragging, join, moveSelected, removeSelected, trussMagnets, trussTools} from "./truss-tools.js";

/** @type {Step} */
export const trussStep = {
  name: "Truss",
  tools: trussTools,
  magnets: () => trussMagnets(),
  remove: removeSelected,
  moveSelected,
  background(camera) {
    const {problem} = work();
    const [lines, read] = [state.shown.trajectories && trajectories(), readProblem()];
    return guard([JSON.stringify(camera), problem, read, lines, state.us, shownCase()], () => [
      concrete(camera, problem),
      lines ? trajectoryDrawing(camera, lines) : nothing,
      existingSteel(camera, problem, read?.existing ?? []),
      guides(camera),
      loadsAndSupports(camera),
    ]);
  },
  draw(camera) {
    const {truss} = work();
    const {value, fresh} = checkAnswer();
    return svg`<g class=${fresh ? "" : "pending"}>
        ${trussDrawing(camera, truss, value?.model, {...state.shown, loadCase: shownCase()})}
        ${forceArrows(camera, value?.imbalance?.leftOver ?? [], "left-over", "left over")}</g>`;
  },
  overlay: () => html`<div class="over top">${caseChoice()}${layerToggle("Trajectories", "trajectories")}
      ${layerToggle("Strut widths", "widths")}${layerToggle("Labels", "labels")}
      ${toggle(
        "Keep the balance",
        dragging.keepsBalance,
        (on) => {
          dragging.keepsBalance = on;
          redraw();
        },
        "Whether other nodes follow one that is moved",
      )}</div>${trussKeys()}`,
  panel() {
    const {truss} = work();
    const {value, fresh} = checkAnswer();
    if (!truss.members.length) {
      return html`${problemFirst()}${message(
        "note",
        html`There is no truss yet. Choose <b>Member</b> and draw one over the stress trajectories, or
        ${button("generate one", () => goTo("Generate"), {kind: "link"})}.`,
      )}`;
    }
    return html`<div class=${fresh ? "" : "pending"} aria-busy=${!fresh || state.dragged !== null}>
      ${readProblem() ? value && answered(value) : problemFirst()}${inspector(value?.model)}
      ${value?.model ? overview(value.model) : nothing}
      ${section("Members and nodes", elements(truss), false)}</div>`;
  },
};

export const trussKeys =
  () => html`<div class="over bottom keys">${lineKey("sample tie", "tie")}${lineKey("sample strut", "strut")}
  <span class="key">force in ${symbol("kN")} over utilisation</span><span class="key"><b class="fails">✕</b> fails</span></div>`;

/**
 * A combination has no loads of its own to draw, so the point loads that the truss takes stand for them. With the largest
 * forces of all cases, each place shows its largest load.
 * @param {Camera} camera
 */
export function loadsAndSupports(camera) {
  const {problem} = work();
  const cases = problem.combinations?.length ? (readProblem()?.loads ?? []) : [];
  const all = (cases[shownCase()] ?? cases.flat()).toSorted((a, b) => length(a.force) - length(b.force));
  const summed = shownCase() < 0 ? [...new Map(all.map((load) => [String(load.at), load])).values()] : all;
  const most = Math.max(...summed.map(({force}) => length(force)));
  return svg`${actionsOn(camera, problem, {cases: drawnCases(problem)})}
    ${summed
      .filter(({force}) => length(force) > 0)
      .map(({at, force}) => {
        const [tip, way] = [toScreen(camera, at), screenWay(force)];
        const tail = minus(tip, times(way, 16 + (40 * length(force)) / most));
        const label =
          length(force) > most / 4 && summed.length < 12
            ? textBeyond(tail, times(way, -1), quantity(length(force), "kN"))
            : nothing;
        return svg`<g class="load"><path class="arrow" d=${arrow(tail, tip)}/>${label}</g>`;
      })}`;
}

/**
 * Where the library wants nodes, and how near to a face a tie may come.
 * @param {Camera} camera
 */
function guides(camera) {
  const {nodeRanges = [], tieZone = []} = readProblem() ?? {};
  const diamonds = nodeRanges.map(([at]) => {
    const [x, y] = toScreen(camera, at);
    return pathThrough(
      [
        [x - 8, y],
        [x, y - 8],
        [x + 8, y],
        [x, y + 8],
      ],
      true,
    );
  });
  return svg`<path class="tie-zone" d=${tieZone.map((ring) => pathOnScreen(camera, ring)).join("")}/>
    <path class="node-range" d=${nodeRanges.map((line) => pathOnScreen(camera, line)).join("") + diamonds.join("")}/>`;
}

/** @param {CheckAnswer} answer */
function answered({faults, imbalance, model, mended, keepsForces}) {
  const adopt = (/** @type {Truss} */ truss) => () => commit({truss});
  const author = work().truss.generator;
  return html`${faults.map(({path, text}) => message("fails", [path, text].filter(Boolean).join(": ")))}
    ${
      imbalance
        ? message(
            "fails",
            html`<b>The truss does not balance its loads.</b>
          <ul>${imbalance.faults.map((fault) => html`<li>${fault}</li>`)}</ul>
          ${imbalance.remedies.map(({text, truss}) => button(`Mend: ${text}`, adopt(truss), {kind: "remedy"}))}`,
          )
        : nothing
    }
    ${model ? verdict(model) : nothing}
    ${keepsForces ? html`<p class="quiet">These are the forces that ${author ?? "the file"} gave. Once you change the shape, statics gives them.</p>` : nothing}
    ${mended ? message("warning", html`The check mended slips in the drawing; see the warnings. ${button("Take the mended truss", adopt(mended), {kind: "link"})}`) : nothing}`;
}

/** @param {Model | undefined} model */
function inspector(model) {
  const {truss} = work();
  const chosen = state.selection;
  if (chosen?.kind !== "node" && chosen?.kind !== "member") return nothing;
  const node = chosen.kind === "node" ? nodeNamed(truss, chosen.id) : undefined;
  const member = chosen.kind === "member" ? truss.members.find(({id}) => id === chosen.id) : undefined;
  if (!node && !member && !model?.members.some(({id}) => id === chosen.id)) return nothing;
  return keyed(
    chosen.kind + chosen.id,
    html`<section class="inspector" aria-label="Selection">
      <h3>${node ? "Node" : "Member"} ${chosen.id}<span>
        ${node && membersAt(truss, node.id).length === 2 ? button("Join", () => join(node.id), {kind: "small"}) : nothing}
        ${node || member ? button("Delete", removeSelected, {kind: "small"}) : nothing}</span></h3>
      ${node ? pointField({label: "At"}, placeOf(node), (at) => moveSelected(() => at)) : nothing}
      ${model && !node ? memberFacts(model, chosen.id) : nothing}
      ${member ? detailing(member) : nothing}
      ${model ? selectedLines(model) : nothing}
    </section>`,
  );
}

/** @param {TrussMember} member */
function detailing(member) {
  const set = (/** @type {string} */ key) => (/** @type {unknown} */ value) =>
    commit({truss: withDetail(work().truss, member, key, value)});
  const bars = (/** @type {string} */ label, /** @type {string} */ key, /** @type {string} */ usual) => {
    const given = member[key];
    const text = isContainer(given) ? `${given.count}x${given.diameter}` : given;
    return textField(
      {label, usual, help: "Such as 4x25, 4x25 + 2x20 or 6 #8. A bare diameter is in mm."},
      text === undefined ? undefined : String(text),
      set(key),
    );
  };
  const end = (/** @type {string} */ node, /** @type {string} */ key) =>
    choiceField(
      {label: `End at node ${node}`, usual: "the check's choice"},
      state.catalogue.barEnds,
      member[key],
      set(key),
    );
  return [
    bars("Bars", "bars", "the check's choice"),
    end(member.from, "fromEnd"),
    end(member.to, "toEnd"),
    bars("Compression bars", "compressionBars", "none"),
  ];
}

/**
 * Lets the keyboard reach what the mouse reaches on the sheet.
 * @param {Truss} truss
 */
export function elements({nodes, members}) {
  const chip = (/** @type {"node" | "member"} */ kind, /** @type {{id: string}} */ {id}) =>
    button(`${kind} ${id}`, () => update({selection: {kind, id}, tool: 0, points: []}), {kind: "chip"});
  return [members.map((member) => chip("member", member)), nodes.map((node) => chip("node", node))];
}
