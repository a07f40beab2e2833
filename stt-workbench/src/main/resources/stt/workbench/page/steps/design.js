// The fourth step: the nearest truss that the code allows.
import {concrete} from "../draw/problem.js";
import {ghost, trussDrawing} from "../draw/truss.js";
import {html, nothing} from "../lit.js";
import {button, choiceField, isBusy, jobState, layerToggle, message, section} from "../parts/controls.js";
import {caseChoice, memberFacts, overview, problemFirst, selectedLines, verdict} from "../parts/verdict.js";
import {goTo, state, work} from "../state.js";
import {readProblem, shownCase} from "../work/answers.js";
import {commit} from "../work/history.js";
import {jobFor, run} from "../work/jobs.js";
import {currentDesign, designRequest} from "../work/requests.js";
import {elements, loadsAndSupports, trussKeys} from "./truss.js";

const canDesign = () => Boolean(readProblem()) && work().truss.members.length > 0 && !isBusy(jobFor(designRequest()));

export function startDesign() {
  if (canDesign() && !currentDesign()) run("design", designRequest());
}

/** What a step that needs a design shows while there is none. */
export function designFirst() {
  if (currentDesign()) return nothing;
  const link = (/** @type {string} */ label, /** @type {string} */ step) =>
    button(label, () => goTo(step), {kind: "link"});
  return html`${problemFirst()}
    ${work().truss.members.length ? nothing : message("note", html`A design starts from a truss. ${link("Generate one", "Generate")} or ${link("draw one", "Truss")}.`)}
    <div class="actions">${button("Design and detail", startDesign, {kind: "primary", title: "Enter", disabled: !canDesign()})}</div>
    ${jobState(jobFor(designRequest()))}`;
}

/** @type {Step} */
export const designStep = {
  name: "Design",
  tools: [],
  run: startDesign,
  draw(camera) {
    const {problem, truss} = work();
    const design = currentDesign();
    return [
      concrete(camera, problem),
      !design || state.shown.proposal ? ghost(camera, truss) : nothing,
      loadsAndSupports(camera),
      design && trussDrawing(camera, design.truss, design.model, {...state.shown, loadCase: shownCase()}),
    ];
  },
  overlay: () =>
    currentDesign()
      ? html`<div class="over top">${caseChoice()}${layerToggle("Your truss, in grey", "proposal")}${layerToggle("Strut widths", "widths")}
          ${layerToggle("Labels", "labels")}</div>${trussKeys()}`
      : nothing,
  panel() {
    const options = work().design;
    const design = currentDesign();
    const choice = (
      /** @type {string} */ label,
      /** @type {keyof typeof options} */ key,
      /** @type {string[]} */ words,
    ) => choiceField({label}, words, options[key], (word) => commit({design: {...options, [key]: word}}));
    return html`${design ? nothing : html`<p>Design changes your truss until every line of the check passes, and turns its ties into bars.</p>`}
      ${choice("Objective", "objective", state.catalogue.objectives)}${choice("Ties", "ties", state.catalogue.ties)}
      ${design ? result(design) : designFirst()}`;
  },
};

/** @param {Design} design */
function result({model, truss, remedies}) {
  const chosen = state.selection;
  const edit = () => {
    commit({truss});
    goTo("Truss");
  };
  return html`${verdict(model)}${remedies.map((remedy) => message("note", `Remedy: ${remedy}`))}
    <div class="actions">${button("See the bars", () => goTo("Bars"), {kind: "primary"})}${button("Edit this truss", edit)}</div>
    ${
      chosen && "id" in chosen
        ? html`<section class="inspector" aria-label="Selection"><h3>${chosen.kind === "node" ? "Node" : "Member"} ${chosen.id}</h3>
          ${chosen.kind === "member" ? memberFacts(model, chosen.id) : nothing}${selectedLines(model)}</section>`
        : nothing
    }
    ${overview(model)}${section("Members and nodes", elements(truss), false)}`;
}
