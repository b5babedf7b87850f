// The form's controls. Each stands for a dotted path into the project, which is its id too.
import { byId, element, say } from "./dom.js";
import { valueAt } from "./values.js";

/** A bare number takes the unit of its label. Any other unit may be typed. */
export const withUnit = (text, unit) => unit && /^[-+]?[\d.,]+$/.test(text) ? `${text} ${unit}` : text;

const withoutUnit = (text, unit) => unit && text.endsWith(` ${unit}`) ? text.slice(0, -unit.length - 1) : text;

export function input(id, label, value, write, { unit, hint, wide } = {}) {
  const isPlain = typeof value !== "object";
  const control = element("input", { id, value: isPlain ? withoutUnit(value ?? "", unit) : "…", placeholder: hint, readonly: isPlain ? null : "", oninput: () => write(control.value.trim()) });
  return element("label", { class: wide ? "wide" : null }, unit ? `${label} (${unit})` : label, control);
}

/** A value that is not among the options is shown as it is. */
export function select(id, label, value, options, write, { wide } = {}) {
  const known = options.find(([word]) => word.toLowerCase() === String(value).toLowerCase());
  const control = element("select", { id, onchange: () => write(control.value) },
    (known ? options : [[value ?? "", value ?? ""], ...options]).map(([word, text]) => element("option", { value: word }, text)));
  control.value = known?.[0] ?? value ?? "";
  return element("label", { class: wide ? "wide" : null }, label, control);
}

/** The second click of a double click would land on whatever has moved under the pointer. */
export const button = (id, text, act) => element("button", { id, type: "button", onclick: event => event.detail > 1 || act() }, text);

export const group = (id, title, ...children) => element("fieldset", { "data-path": id }, element("legend", {}, title), children);

/** An emptied control may still have a value, from the project's defaults. */
export function showInherited(form, project) {
  for (const control of form.querySelectorAll("input")) {
    const value = valueAt(project, control.id) ?? valueAt(project, control.id.replace(/(section)\.[bh]$/, "$1"));
    control.dataset.hint ??= control.placeholder;
    control.placeholder = typeof value === "string" && value ? value : control.dataset.hint;
  }
}

/** Marks each problem at its own control, or else at the nearest that holds it. */
export function mark(form, problems) {
  form.querySelectorAll(".fault").forEach(fault => fault.remove());
  for (const control of form.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
  const controls = [...form.querySelectorAll("input, select")];
  const groups = [...form.querySelectorAll("fieldset")];
  const holds = (outer, inner) => `${inner}.`.toLowerCase().startsWith(`${outer}.`.toLowerCase());
  problems.forEach((problem, i) => problem.paths.forEach(path => {
    const named = controls.filter(control => holds(control.id, path) || (path.split(".").length > 2 && holds(path, control.id) && control.tagName === "INPUT"));
    const owner = named[0]?.closest("fieldset") ?? groups.findLast(one => holds(one.dataset.path, path));
    if (!owner || byId(`fault-${i}`)) return;
    const isBlank = problem.isError && named[0]?.value === "";
    owner.append(element("p", { id: `fault-${i}`, class: "fault" }, isBlank ? `${named[0].labels[0].firstChild.data}: ${say("required")}` : problem.message));
    for (const control of problem.isError ? named : []) {
      control.setAttribute("aria-invalid", "true");
      control.setAttribute("aria-describedby", `fault-${i}`);
    }
  }));
}
