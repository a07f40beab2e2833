// The first screen: the ways to begin, and the work that was left unfinished.
import {actionsOn, concrete} from "../draw/problem.js";
import {html, nothing} from "../lit.js";
import {ask, Newest} from "../server.js";
import {fitting} from "../sheet/camera.js";
import {redraw, state, tell, update} from "../state.js";
import {editable} from "../units.js";
import {begin, currentId, resume, stored} from "../work/drafts.js";
import {button, CROSS, icon, iconButton, message, numberField} from "./controls.js";
import {closeDialog, openDialog} from "./dialog.js";
import {emptyProblem, showOpen} from "./opening.js";

/** @type {{id: string, time: number, problem: Problem}[]} */
let recent = [];

let recentShown = 7;

function showAll() {
  recentShown = Infinity;
  redraw();
}

export async function recentWork() {
  recent = await ask("GET", "drafts");
  redraw();
  return recent;
}

export function showStart() {
  update({atStart: true});
  stored().then(recentWork).catch(tell);
}

/** @type {(problem: Problem, width?: number, height?: number) => View} */
function thumbnail(problem, width = 148, height = 96) {
  const camera = fitting(problem.outline ?? [], width, height, width > 200 ? 64 : 24);
  return html`<svg class="picture" width=${width} height=${height} aria-hidden="true">${concrete(camera, problem)}
    ${actionsOn(camera, problem, {cases: [0], plain: width <= 200})}</svg>`;
}

/** @type {(picture: View, name: string, action: () => unknown, more?: string) => View} */
const tile = (picture, name, action, more) =>
  button(html`${picture}<span>${name}</span>${more ? html`<span class="quiet">${more}</span>` : nothing}`, action, {
    kind: "tile",
  });

function beginEmpty() {
  begin(emptyProblem());
  update({tool: 1});
}

export const startScreen = () => html`<main class="start">
  <h1>Where do you want to begin?</h1>
  <p>State a region of concrete, generate or draw its strut-and-tie model, and take it through design to bars and their failure load.</p>
  ${
    recent.length
      ? html`<h2>Recent work</h2><div class="tiles">${recent.slice(0, recentShown).map(recentTile)}</div>
${recent.length > recentShown ? button(`Show all ${recent.length}`, showAll, {kind: "link"}) : nothing}`
      : nothing
  }
  <h2>Your own problem</h2>
  <div class="tiles">
    ${state.catalogue.templates.map((template) => tile(thumbnail(template.problem), template.name, () => showTemplate(template), "from its dimensions"))}
    ${tile(icon("M4 20l1-5L16 4l4 4L9 19zM13 7l4 4"), "Empty sheet", beginEmpty, "draw any shape")}
    ${tile(icon("M3 19V5h6l2 3h8v3M3 19l3-8h16l-3 8z"), "Open a file", showOpen, "JSON or DXF")}
  </div>
  <h2>Examples</h2>
  <div class="tiles">${state.catalogue.examples.map((problem, index) => tile(thumbnail(problem), problem.name ?? "", async () => begin(await ask("POST", "example", {index}))))}</div>
</main>`;

/** @param {(typeof recent)[number]} draft */
function recentTile({id, time, problem}) {
  const name = problem.name ?? "untitled";
  const when = new Date(time).toLocaleString(undefined, {dateStyle: "medium", timeStyle: "short"});
  const discard = () =>
    openDialog(
      `Discard ${name}?`,
      () => html`<p>This deletes the work of ${when} and its history, and cannot be undone. Files that you saved or exported stay.</p>
      <div class="actions">${button("Keep it", closeDialog)}${button("Discard it", () => ask("DELETE", `drafts/${id}`).then(recentWork).then(closeDialog))}</div>`,
    );
  return html`<div class="recent">${tile(thumbnail(problem), name, () => (id === currentId() ? update({atStart: false}) : resume(id)), when)}
    ${id === currentId() ? nothing : iconButton(`Discard ${name}`, CROSS, discard)}</div>`;
}

/** @param {Template} template */
function showTemplate({name, parameters, problem: usual}) {
  /** @type {Record<string, number | undefined>} */
  const values = {};
  const line = new Newest();
  let [problem, faults] = [usual, /** @type {string[]} */ ([])];
  const set = (/** @type {string} */ key) => (/** @type {number | undefined} */ value) => {
    values[key] = value;
    line.push(async () => {
      try {
        /** @type {{problem: Problem}} */
        const answer = await ask("POST", "template", {name, values});
        [problem, faults] = [answer.problem, []];
      } catch (refusal) {
        faults = (refusal instanceof Error ? refusal.message : String(refusal)).split("\n");
      }
      redraw();
    });
  };
  const parameterField = (/** @type {Template["parameters"][number]} */ {name: key, unit, value, help}) => {
    const label = key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
    return html`${numberField({label, usual: editable(value, unit)}, unit, values[key], set(key))}<p class="quiet">${help}</p>`;
  };
  const start = async () => {
    await line.settled();
    if (faults.length) return;
    closeDialog();
    begin(problem);
  };
  openDialog(
    `New ${name}`,
    () => html`<div class="columns"><div class="parameters">${parameters.map(parameterField)}</div><div class=${faults.length ? "pending" : ""}>${thumbnail(problem, 400, 340)}</div></div>
    ${faults.map((fault) => message("fails", fault))}
    <div class="actions">${button("Begin", start, {kind: "primary"})}</div>`,
  );
}
