// Undo for the project's text. The browser's own knows nothing of what the form writes there.

const MostKept = 200;
/** Typing with shorter pauses than this, in ms, is undone as one. */
const Pause = 700;

export class Undo {
  #texts = [];
  #at = -1;
  #last = { source: null, time: 0 };

  /** `source` is where the typing was. A change without one stands alone. */
  record(text, source = null) {
    if (text === this.#texts[this.#at]) return;
    const time = performance.now();
    const continues = source !== null && source === this.#last.source && time - this.#last.time < Pause;
    this.#texts = [...this.#texts.slice(0, continues ? this.#at : this.#at + 1), text].slice(-MostKept);
    this.#at = this.#texts.length - 1;
    this.#last = { source, time };
  }

  /** The text one change back (-1) or forward (1); undefined where there is none. */
  move(direction) {
    const text = this.#texts[this.#at + direction];
    if (text !== undefined) this.#at += direction;
    this.#last.source = null;
    return text;
  }
}

/** -1 for a key or a menu command that undoes, 1 for one that redoes, else 0. */
export function directionOf(event) {
  if (event.type === "beforeinput") return { historyUndo: -1, historyRedo: 1 }[event.inputType] ?? 0;
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return 0;
  return { z: event.shiftKey ? 1 : -1, y: 1 }[event.key.toLowerCase()] ?? 0;
}
