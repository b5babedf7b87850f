// Unsaved edits, kept in the browser: for this tab through a reload, and for the file through a restart.

export class Draft {
  #key;

  constructor(path) {
    this.#key = `draft ${path}`;
  }

  read() {
    return JSON.parse(sessionStorage[this.#key] ?? localStorage[this.#key] ?? "null");
  }

  write(state) {
    try {
      localStorage[this.#key] = sessionStorage[this.#key] = JSON.stringify(state);
    } catch {
      // A project too large for the browser's storage can still be edited and saved.
    }
  }

  /** Another tab's draft is left alone. */
  drop() {
    if (localStorage[this.#key] === sessionStorage[this.#key]) localStorage.removeItem(this.#key);
    sessionStorage.removeItem(this.#key);
  }
}
