// The jobs for the work as it stands, and their results.
import {state} from "../state.js";
import {jobFor} from "./jobs.js";
import {valueAt, withValue} from "./paths.js";

/** Without what changes no result, so that a result outlives such a change. */
function bareProblem() {
  const {description, options, ...rest} = state.history.now.problem;
  return rest;
}

/** @type {(generator: string) => JobRequest} */
export function generateRequest(generator) {
  const path = ["options", generator];
  const options = valueAt(state.history.now.problem, path);
  return {kind: "generate", generator, problem: withValue(bareProblem(), path, options)};
}

/** @type {() => JobRequest} */
export function designRequest() {
  const {truss, design} = state.history.now;
  return {kind: "design", problem: bareProblem(), truss, ...design};
}

/** @type {() => Design | undefined} */
export const currentDesign = () => jobFor(designRequest())?.result;

/** @type {() => JobRequest | null} */
export function capacityRequest() {
  const reinforcement = currentDesign()?.reinforcement;
  const {softening} = state.history.now;
  return reinforcement ? {kind: "capacity", problem: bareProblem(), reinforcement, softening} : null;
}
