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

/** Gives a node the children of another, and keeps those that it has already: the browser then lays out only what changed. */
export function patch(node, wanted) {
  const [kept, children] = [[...node.childNodes], [...wanted.childNodes]];
  children.forEach((child, i) => {
    if (!kept[i]) node.append(child);
    else if (kept[i].isEqualNode(child)) return;
    else if (kept[i].cloneNode().isEqualNode(child.cloneNode())) patch(kept[i], child);
    else kept[i].replaceWith(child);
  });
  for (const extra of kept.slice(children.length)) extra.remove();
}

let entries = {};

export function speak(words) {
  entries = words;
  for (const one of document.querySelectorAll("[data-word]")) one.textContent = say(one.dataset.word);
  for (const one of document.querySelectorAll("[data-label]")) one.setAttribute("aria-label", say(one.dataset.label));
}

export const say = (key, value) => entries[key.includes(".") ? key : `page.${key}`].replace("{0}", () => value);
