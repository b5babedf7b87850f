// What the page shows of a preview: problems at their lines, the members, and the sheet.
import { byId, element, patch, redraw, say } from "./dom.js";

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

/** The reader's place, kept while a half-typed value leaves no sheet. It is a block, since the heights of those out of view are estimates. */
let place = null;
const blocks = () => [...byId("sheet").querySelectorAll("h2, h3, .step, .table, figure")];

function rememberPlace() {
  const top = byId("sheet").getBoundingClientRect().top;
  const index = byId("sheet").scrollTop ? blocks().findIndex(block => block.getBoundingClientRect().bottom > top) : -1;
  place = index < 0 ? null : { index, top: blocks()[index].getBoundingClientRect().top };
}

function returnToPlace() {
  const block = place && blocks()[place.index];
  if (block) byId("sheet").scrollTop += block.getBoundingClientRect().top - place.top;
}

/** The markup is the program's own, in which the user's text is escaped. */
export function showSheet({ sheet, figures }) {
  byId("figures").innerHTML = figures;
  const [shown, wanted] = [byId("sheet"), element("div")];
  wanted.innerHTML = sheet ?? "";
  for (const value of wanted.querySelectorAll("div[data-step], div[data-origin]")) value.tabIndex = 0;
  const wasEmpty = !shown.firstChild;
  if (!sheet && !wasEmpty) rememberPlace();
  patch(shown, wanted);
  if (wasEmpty) returnToPlace();
  byId("hint").textContent = say(sheet ? "hint" : "no_sheet");
}

export function showOrigin(lines) {
  byId("origin").querySelector("pre").textContent = lines.join("\n");
  byId("origin").showModal();
}
