// The workbench's page. It draws and edits the files; every number and every verdict comes from the server.
import {html, keyed, noChange, nothing, render} from "./lit.js";
import {header, notices, statusLine, toolbar, UNITS_KEY} from "./parts/frame.js";
import {onKey} from "./parts/keys.js";
import {take, upload} from "./parts/opening.js";
import {recentWork, startScreen} from "./parts/start.js";
import {ask} from "./server.js";
import {fitting} from "./sheet/camera.js";
import {sheet} from "./sheet/sheet.js";
import {drawWith, redraw, state, tell, work} from "./state.js";
import {barsStep} from "./steps/bars.js";
import {capacityStep} from "./steps/capacity.js";
import {designStep} from "./steps/design.js";
import {generateStep} from "./steps/generate.js";
import {problemStep} from "./steps/problem.js";
import {trussStep} from "./steps/truss.js";
import {currentId, resume, sendLeftOvers} from "./work/drafts.js";

const STEPS = [problemStep, generateStep, trussStep, designStep, barsStep, capacityStep];

/** Room round a fitted drawing for its loads and their labels, in pixels. */
const MARGIN = 95;

const PANEL_MS = 250;

const currentStep = () => STEPS.find(({name}) => name === state.step) ?? problemStep;

let panelTime = 0;
let panelTimer = 0;

/** During a drag the sheet follows every answer, and the text round it only as fast as anyone can read. */
function isPanelDue() {
  clearTimeout(panelTimer);
  const due = !state.dragged || performance.now() - panelTime > PANEL_MS;
  if (due) panelTime = performance.now();
  else panelTimer = setTimeout(redraw, PANEL_MS);
  return due;
}

/** @type {(step: Step, all: boolean) => View} */
const workspace = (step, all) => html`<main class="workspace ${step.name.toLowerCase()}">
  ${all ? (step.tools.length ? toolbar(step) : nothing) : noChange}
  <div class="stage">${step.draw ? sheet(step) : nothing}${all ? step.overlay() : noChange}</div>
  ${all ? keyed(currentId() + step.name, html`<aside aria-label=${step.name}>${step.panel()}</aside>`) : noChange}
  ${all ? statusLine(step) : noChange}</main>`;

let lastSelection = state.selection;

function draw() {
  const {width, height} = state.camera;
  // A drawing that is being changed stays where it is.
  if (state.fitted && (state.dragged || state.points.length)) state.fitted = false;
  if (state.fitted) state.camera = fitting(work().problem.outline ?? [], width, height, Math.min(MARGIN, width / 9));
  // For a reload to come back to.
  if (state.hasWork && !state.dragged) sessionStorage.setItem(currentId(), state.step);
  document.title = state.atStart ? "stt workbench" : `${work().problem.name ?? "untitled"} · stt workbench`;
  const all = isPanelDue();
  render(
    html`${all ? header(STEPS) : noChange}${state.atStart ? startScreen() : workspace(currentStep(), all)}${notices()}${keyed(state.dialog, state.dialog?.())}`,
    document.body,
  );

  /** @type {HTMLDialogElement | null} */ (document.querySelector("dialog:not([open])"))?.showModal();
  if (state.selection !== lastSelection)
    document.querySelector(".inspector h3, tr.selected")?.scrollIntoView({block: "nearest"});
  lastSelection = state.selection;
  const stage = state.dragged ? null : document.querySelector(".stage");
  if (stage && (stage.clientWidth !== width || stage.clientHeight !== height)) {
    state.camera = {...state.camera, width: stage.clientWidth, height: stage.clientHeight};
    draw();
  }
}

async function start() {
  state.catalogue = await ask("GET", "catalogue");
  state.us = state.catalogue.startsInUs || localStorage.getItem(UNITS_KEY) === "us";
  const moved = await sendLeftOvers().catch((refusal) => tell(refusal));
  const recent = await recentWork();
  const wanted = moved?.get(location.hash.slice(1)) ?? location.hash.slice(1);
  const {first} = state.catalogue;
  if (recent.some(({id}) => id === wanted)) {
    await resume(wanted);
  } else if (first) {
    take(first);
    const earlier = recent.find(({problem}) => problem.name === first.problem?.name);
    if (earlier)
      tell("You have earlier work on a problem of this name.", {label: "Go on with it", run: () => resume(earlier.id)});
  }
  drawWith(draw);
  redraw();
  addEventListener("resize", redraw);
  addEventListener("keydown", (event) => onKey(event, STEPS, currentStep()));
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    upload(event.dataTransfer?.files[0]);
  });
}

start().catch((refusal) => {
  document.body.textContent = `The workbench cannot start. ${refusal.message}`;
});
