// Elements and words. Whatever a user typed enters the page as text, never as markup.

export const byId = id => document.getElementById(id);

export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made[name] = value;
    else if (value !== undefined && value !== null) made.setAttribute(name, value);
  }
  made.append(...children.flat(Infinity).filter(child => child || child === 0));
  return made;
}

/** Redraws a part of the page, and gives the focus and the caret back to the element of the same id. */
export function redraw(parent, children) {
  const focused = parent.contains(document.activeElement) ? document.activeElement : null;
  const [scroll, start, end] = [parent.scrollTop, focused?.selectionStart, focused?.selectionEnd];
  parent.replaceChildren(...children.filter(Boolean));
  parent.scrollTop = scroll;
  const again = focused && byId(focused.id);
  again?.focus();
  again?.setSelectionRange?.(start, end);
}

let entries = {};

export function speak(words) {
  entries = words;
  for (const one of document.querySelectorAll("[data-word]")) one.textContent = say(one.dataset.word);
  for (const one of document.querySelectorAll("[data-label]")) one.setAttribute("aria-label", say(one.dataset.label));
}

export const say = (key, value) => entries[key.includes(".") ? key : `page.${key}`].replace("{0}", () => value);
