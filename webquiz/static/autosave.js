// Sends the outbox to the server, one request at a time, and keeps trying until it gets there.

/**
 * @typedef {{now: number, deadline: number | null, finished: boolean,
 *            drafts: Record<string, {text: string, edited: number}>}} State
 * @typedef {"saved" | "offline" | "refused" | "failed"} Outcome
 */

const PAUSE_MS = 1000;
const RETRY_MS = 3000;
const IDLE_MS = 20000; // often enough to learn of an extension
const TIMEOUT_MS = 15000;
const KEEPALIVE_LENGTH = 20000; // browsers refuse a larger body from a page that is closing

export class Autosave {
  /**
   * @param {DOMStringMap} page
   * @param {import("./outbox.js").Outbox} outbox
   * @param {(outcome: Outcome, sent: boolean) => void} report
   */
  constructor(page, outbox, report) {
    this.page = page;
    this.outbox = outbox;
    this.report = report;
    /** @type {State} */
    this.state = JSON.parse(page.state ?? "");
    this.offset = this.state.now - Date.now();
    /** @type {Promise<unknown>} */
    this.queue = Promise.resolve();
    this.timer = 0;
    this.due = Infinity;
  }

  /** The server's time. It errs early, by as long as a response takes. */
  now() {
    return Date.now() + this.offset;
  }

  /** Sends within `delay`. Steady typing does not put it off. */
  soon(delay = PAUSE_MS) {
    if (performance.now() + delay >= this.due) return;
    clearTimeout(this.timer);
    this.due = performance.now() + delay;
    this.timer = setTimeout(() => this.flush(), delay);
  }

  /** @returns {Promise<Outcome>} */
  flush() {
    clearTimeout(this.timer);
    this.due = Infinity;
    const sent = this.queue.then(async () => {
      const edits = this.outbox.all();
      const outcome = await this.send(edits);
      if (outcome === "saved") this.outbox.confirm(edits);
      this.report(outcome, edits.length > 0);
      if (outcome !== "saved") this.soon(RETRY_MS * (1 + Math.random()));
      else if (!this.state.finished && this.state.deadline) this.soon(IDLE_MS);
      return outcome;
    });
    this.queue = sent.catch(() => {});
    return sent;
  }

  /**
   * @param {import("./outbox.js").Edit[]} edits
   * @returns {Promise<Outcome>}
   */
  async send(edits) {
    const body = JSON.stringify({ edits, position: Number(this.page.position) || null });
    try {
      const response = await fetch(this.page.url ?? "", {
        method: "POST",
        headers: { "Content-Type": "application/json", "X-CSRFToken": this.page.token ?? "" },
        body,
        redirect: "manual",
        keepalive: body.length < KEEPALIVE_LENGTH,
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      if (!response.ok) return response.status >= 500 ? "failed" : "refused";
      this.state = await response.json();
    } catch {
      return "offline";
    }
    this.offset = this.state.now - Date.now();
    return "saved";
  }
}
