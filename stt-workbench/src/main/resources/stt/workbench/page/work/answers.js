// The library's answers about the work as it stands. Each is asked for when it is first drawn, and knows its question.
import {ask, Newest} from "../server.js";
import {redraw, state, work} from "../state.js";
import {currentId} from "./drafts.js";

/** @template T */
class Answer {
  #line = new Newest();
  /** @type {unknown[]} */
  #wanted = [];
  /** @type {{inputs: unknown[], value: T} | null} */
  #last = null;

  /**
   * @param {string} path
   * @param {(reason: string) => T} refused what stands for the answer if there is none
   */
  constructor(path, refused) {
    this.path = path;
    this.refused = refused;
  }

  /**
   * The newest answer for this draft, and whether it is to this very question.
   * @param {Record<string, unknown>} question
   * @returns {{value: T | null, fresh: boolean}}
   */
  to(question) {
    const inputs = inputsOf(question);
    if (!identical(inputs, this.#wanted)) {
      this.#wanted = inputs;
      this.#line.push(async () => {
        if (inputs !== this.#wanted) return;
        /** @type {T} */
        const value = await ask("POST", this.path, question).catch((refusal) => this.refused(refusal.message));
        if (!this.#last || !identical(this.#last.inputs, this.#wanted)) this.#last = {inputs, value};
        redraw();
      });
    }
    const last = this.#last?.inputs[0] === currentId() ? this.#last : null;
    return {value: last?.value ?? null, fresh: last !== null && identical(last.inputs, inputs)};
  }

  /**
   * Takes an answer that came by another way.
   * @param {Record<string, unknown>} question
   * @param {T} value
   */
  give(question, value) {
    this.#wanted = inputsOf(question);
    this.#last = {inputs: this.#wanted, value};
  }
}

/** The units are among them, since the sentences of an answer come in those that are shown. @param {object} question */
const inputsOf = (question) => [currentId(), state.us, ...Object.values(question)];

/** @type {(a: unknown[], b: unknown[]) => boolean} */
const identical = (a, b) => a.length === b.length && a.every((each, i) => each === b[i]);

/** @param {string} text */
const asFault = (text) => ({faults: [{path: "", text}]});

/** @type {Answer<ProblemAnswer>} */
const problems = new Answer("problem", asFault);
/** @type {Answer<CheckAnswer>} */
const checks = new Answer("check", asFault);
/** @type {Answer<Trajectories | null>} */
const fields = new Answer("trajectories", () => null);

/** @type {Answer<Section>} */
const sections = new Answer("section", (fault) => ({
  fault,
  line: [
    [0, 0],
    [0, 0],
  ],
  slices: [],
  cuts: [],
  alongside: [],
}));

/** @type {(cage: object, line: Line) => {value: Section | null, fresh: boolean}} */
export const sectionAnswer = (cage, line) => sections.to({problem: work().problem, cage, line});

export const problemAnswer = () => problems.to({problem: work().problem});

/** What the library made of the problem as it stands, if it has no faults. */
export function readProblem() {
  const {value, fresh} = problemAnswer();
  return fresh ? value?.read : undefined;
}

/** The index of the load case that is shown, or -1 for the largest forces of all. */
export function shownCase() {
  const cases = problemAnswer().value?.read?.cases.length ?? 0;
  return cases === 1 ? 0 : state.designCase < cases ? state.designCase : -1;
}

export function checkAnswer() {
  const {problem, truss} = work();
  return truss.members.length ? checks.to({problem, truss}) : {value: null, fresh: true};
}

/**
 * A drag's answer comes with its check.
 * @type {(dragged: Work, answer: CheckAnswer) => void}
 */
export const giveCheck = ({problem, truss}, answer) => checks.give({problem, truss}, answer);

export function trajectories() {
  if (!readProblem()) return null;
  const {value, fresh} = fields.to({problem: work().problem, loadCase: Math.max(0, shownCase())});
  return fresh ? value : null;
}
