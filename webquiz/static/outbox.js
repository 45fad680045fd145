// Edits that the server has not confirmed. They outlive the page, so that a reload while offline loses nothing.

/** @typedef {{position: number, part: string, text: string, edited: number}} Edit */

export class Outbox {
  /** @param {string} attempt */
  constructor(attempt) {
    this.prefix = `freebody ${attempt} `;
    /** @type {Map<string, string>} Stands in where the browser refuses storage. */
    this.memory = new Map();
  }

  /** @param {Edit} edit */
  key(edit) {
    return `${this.prefix}${edit.position} ${edit.part}`;
  }

  /** @param {Edit} edit */
  put(edit) {
    try {
      localStorage.setItem(this.key(edit), JSON.stringify(edit));
      this.memory.delete(this.key(edit));
    } catch {
      this.memory.set(this.key(edit), JSON.stringify(edit));
    }
  }

  /** @returns {Edit[]} */
  all() {
    /** @type {[string, string][]} */
    let stored = [];
    try {
      stored = Object.entries(localStorage).filter(([key]) => key.startsWith(this.prefix));
    } catch {
      // Only the memory is in use.
    }
    return [...new Map([...stored, ...this.memory]).values()].map((text) => JSON.parse(text));
  }

  /**
   * Forgets what was sent, unless it has been edited since.
   * @param {Edit[]} sent
   */
  confirm(sent) {
    const stamps = new Map(sent.map((edit) => [this.key(edit), edit.edited]));
    for (const edit of this.all().filter((edit) => stamps.get(this.key(edit)) === edit.edited)) {
      this.memory.delete(this.key(edit));
      try {
        localStorage.removeItem(this.key(edit));
      } catch {
        // It was never there.
      }
    }
  }
}
