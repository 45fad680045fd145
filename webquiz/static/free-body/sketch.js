// The drawing as it is edited: its arrows, what is selected, and the steps that can be undone.

import { inWords, tidy } from "./directions.js";

/**
 * @typedef {{name: string, at: [number, number], where: string, edges: number[]}} Place
 * @typedef {{name: string, description: string, ring: [number, number][], places: Place[],
 *            guides: {angle: number, name: string}[], most: number}} Body
 * @typedef {{at: string, angle: number, tip?: boolean}} Force
 * @typedef {{at: string, sense: string}} Couple
 * @typedef {Force | Couple} Arrow
 */

export const SENSES = ["anticlockwise", "clockwise"];

/** Sends "show" when its look changes, and "edit" when the drawing does. */
export class Sketch extends EventTarget {
  /** @type {Arrow[]} */
  arrows = [];
  /** @type {Arrow[][]} */
  history = [];
  /** @type {number | string | null} An arrow's index, or a point's name. */
  selected = null;
  /** @type {{index: number, arrow: Arrow} | null} An arrow that is being dragged, and is not yet in the drawing. */
  draft = null;
  /** What has just happened, in words. */
  news = "";

  /** @param {Body} body */
  constructor(body) {
    super();
    this.body = body;
  }

  get shown() {
    return this.draft ? this.arrows.toSpliced(this.draft.index, 1, this.draft.arrow) : this.arrows;
  }

  /** The arrow that is dragged or selected. */
  get current() {
    return this.draft?.arrow ?? (typeof this.selected === "number" ? this.arrows[this.selected] : undefined);
  }

  /** As it is saved. */
  get drawing() {
    const forces = this.arrows.filter((arrow) => "angle" in arrow);
    const couples = this.arrows.filter((arrow) => "sense" in arrow);
    return this.arrows.length
      ? { forces: forces.map((each) => ({ ...each, tip: each.tip || undefined })), couples }
      : null;
  }

  /** @param {unknown} drawing Saved work. Whatever is damaged in it is left out. */
  load(drawing) {
    const { forces, couples } = Object(drawing);
    /** @param {unknown} items */
    const placed = (items) =>
      (Array.isArray(items) ? items : []).filter((item) => this.body.places.some(({ name }) => name === item?.at));
    if (this.arrows.length) this.history.push(this.arrows);
    this.arrows = [
      ...placed(forces)
        .filter(({ angle }) => Number.isFinite(angle))
        .map(({ at, angle, tip }) => ({ at, angle: tidy(angle), tip: tip === true })),
      ...placed(couples)
        .filter(({ sense }) => SENSES.includes(sense))
        .map(({ at, sense }) => ({ at, sense })),
    ].slice(0, this.body.most);
    this.select(null);
  }

  /** @param {Arrow} arrow */
  words(arrow) {
    return "angle" in arrow
      ? `Force at ${arrow.at}: ${inWords(this.body, arrow.angle)}`
      : `Couple at ${arrow.at}: ${arrow.sense}`;
  }

  /**
   * @param {number | string | null} selected
   * @param {string} [news]
   */
  select(selected, news = "") {
    Object.assign(this, { selected, news, draft: null });
    this.dispatchEvent(new Event("show"));
  }

  /** @param {Sketch["draft"]} draft */
  drag(draft) {
    this.draft = draft;
    this.dispatchEvent(new Event("show"));
  }

  /** @param {Arrow} arrow */
  add(arrow) {
    if (this.arrows.length >= this.body.most)
      this.select(null, `A drawing can have no more than ${this.body.most} arrows.`);
    else this.#commit([...this.arrows, arrow], this.arrows.length, `Added. ${this.words(arrow)}`);
  }

  /** @type {(index: number, changes: Partial<Force & Couple>) => void} */
  change(index, changes) {
    const arrow = { ...this.arrows[index], ...changes };
    if (JSON.stringify(arrow) === JSON.stringify(this.arrows[index])) this.select(index);
    else this.#commit(this.arrows.with(index, arrow), index, this.words(arrow));
  }

  /** @param {number} index A force stays on the same side of its point. */
  reverse(index) {
    const arrow = this.arrows[index];
    if ("angle" in arrow) this.change(index, { angle: tidy(arrow.angle + 180), tip: !arrow.tip });
    else this.change(index, { sense: SENSES[1 - SENSES.indexOf(arrow.sense)] });
  }

  /** @param {number} index */
  remove(index) {
    const arrow = this.arrows[index];
    this.#commit(this.arrows.toSpliced(index, 1), arrow.at, `Deleted. ${this.words(arrow)}`);
  }

  clear() {
    this.#commit([], null, "Cleared. Undo brings it back.");
  }

  undo() {
    const before = this.history.pop();
    if (before) this.#commit(before, null, "Undone.", false);
  }

  /** @type {(arrows: Arrow[], selected: Sketch["selected"], news: string, undoable?: boolean) => void} */
  #commit(arrows, selected, news, undoable = true) {
    if (undoable && (arrows.length || this.arrows.length)) this.history.push(this.arrows);
    this.arrows = arrows;
    this.select(selected, news);
    this.dispatchEvent(new Event("edit"));
  }
}
