// What the page shows of a preview: problems at their lines, the members, and the sheet.
import { byId, element, redraw, say } from "./dom.js";

export function showProblems(problems) {
  const yaml = byId("yaml");
  const lines = yaml.value.split("\n");
  const kind = problem => problem.isError ? "error" : "warning";
  const marked = new Map(problems.map(problem => [problem.line, kind(problem)]));
  const gutter = document.createDocumentFragment();
  lines.forEach((_, i) => gutter.append(element("div", { class: marked.get(i + 1) }, i + 1)));
  byId("lines").replaceChildren(gutter);
  byId("lines").scrollTop = yaml.scrollTop;

  function goTo({ line, column }) {
    const at = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
    yaml.focus();
    yaml.setSelectionRange(at, at);
    yaml.scrollTop = (line - 4) * parseFloat(getComputedStyle(yaml).lineHeight);
  }

  redraw(byId("problems"), problems.map((problem, i) => element("li", {}, element("button", { id: `problem-${i}`, class: kind(problem), onclick: () => problem.line && goTo(problem) },
    problem.line && element("b", {}, `${say("line", problem.line)}: `), problem.message))));
}

export function showMembers({ members, member: chosen }, choose) {
  const row = (member, i) => element("tr", {},
    element("td", {}, element("button", { id: `member-${i}`, "aria-current": i === chosen, onclick: () => choose(i) }, member.id || "?")),
    element("td", {}, member.governing),
    element("td", {}, member.ratio),
    element("td", { class: member.verdict ? member.passes ? "pass" : "fail" : null }, member.verdict));
  const headings = ["member", "governing", "ratio", "verdict"].map(key => element("th", { scope: "col" }, say(`columns.${key}`)));
  redraw(byId("members"), [element("tr", {}, headings), ...members.map(row)]);
}

/** How far down the reader was, kept while a half-typed value leaves no sheet. */
let place = 0;

/** The markup is the program's own, in which the user's text is escaped. */
export function showSheet({ sheet, figures }) {
  byId("figures").innerHTML = figures;
  place = byId("sheet").firstChild ? byId("sheet").scrollTop : place;
  byId("sheet").innerHTML = sheet ?? "";
  byId("sheet").scrollTop = place;
  byId("hint").textContent = say(sheet ? "hint" : "no_sheet");
  for (const value of byId("sheet").querySelectorAll("div[data-step], div[data-origin]")) value.tabIndex = 0;
}

export function showOrigin(lines) {
  byId("origin").querySelector("pre").textContent = lines.join("\n");
  byId("origin").showModal();
}
