// Steps through the proof. Only the stretch around the present step is ever drawn.
const byId = id => document.getElementById(id);
const proof = JSON.parse(byId("proof").textContent);
const spell = items => items.map(item => proof.texts[item]);
const PAGE = 100;

// On many wires each gate brings rows of its own, so few are drawn at once.
const isWide = statement => statement.kind === "circuits" && statement.size > ALL_WIRES;
const drawnOf = statement => isWide(statement) ? 14 : 300;

// A statement, and its left side after some of its steps.
class Walk {
  constructor(statement) {
    this.statement = statement;
    this.items = statement.left.slice();
    this.done = 0;
    this.shown = 0;
  }

  seek(count) {
    while (this.done < count) this.edit(this.statement.steps[this.done++], false);
    while (this.done > count) this.edit(this.statement.steps[--this.done], true);
  }

  // A move is [from, to], and any other step [at, cited, detail, removed, added].
  edit(step, back) {
    if (step.length === 2) {
      const [from, to] = back ? [step[1], step[0]] : step, item = this.items[from];
      if (from < to) this.items.copyWithin(from, from + 1, to + 1);
      else this.items.copyWithin(to + 1, to, from);
      this.items[to] = item;
      return;
    }
    const [removed, added] = back ? [step[4], step[3]] : [step[3], step[4]];
    if (added.length < 1000) this.items.splice(step[0], removed.length, ...added);
    else this.items = this.items.slice(0, step[0]).concat(added, this.items.slice(step[0] + removed.length));
  }
}

const path = [new Walk(proof.statements[proof.statements.length - 1])];
const current = () => path[path.length - 1];

function link(text, action) {
  const button = element("button", "link", text);
  button.addEventListener("click", action);
  return button;
}

function label(statement) {
  if (statement === path[0].statement) return "The claim";
  return statement.kind === "relation" ? "relation (" + statement.name + ")" : "lemma \u201c" + statement.name + "\u201d";
}

function draw(statement, items, mark) {
  return statement.kind === "circuits" ? drawCircuit(spell(items), statement.size, mark) : drawWord(spell(items), mark);
}

function showSide(id, statement, items, from) {
  const drawn = drawnOf(statement), to = Math.min(items.length, from + drawn);
  const pager = element("p", "quiet");
  if (items.length > drawn) {
    pager.append(`offsets ${from} to ${to - 1} of ${items.length} `);
    if (from > 0) pager.append(link("earlier", () => showSide(id, statement, items, from - drawn)), " ");
    if (to < items.length) pager.append(link("later", () => showSide(id, statement, items, to)));
  }
  byId(id).replaceChildren(draw(statement, items.slice(from, to), null), pager);
}

function showStatement() {
  const statement = current().statement, about = new Map(statement.about);
  byId("path").hidden = path.length === 1;
  byId("path").replaceChildren(...path.slice(0, -1).flatMap((walk, depth) => [link(label(walk.statement), () => closeTo(depth + 1)), " \u203a "]), label(statement));
  const size = {words: `, n = ${statement.size}`, circuits: `, on ${statement.size} wires`, relation: ""}[statement.kind];
  byId("title").textContent = label(statement).replace(/^./, letter => letter.toUpperCase()) + size;
  const left = path.length === 1 ? statement.left.slice(0, proof.leftLength) : statement.left;
  showSide("left", statement, left, 0);
  showSide("right", statement, statement.right, 0);
  byId("square").replaceChildren(...drawSquare(about, spell(statement.left), spell(statement.right)));
  byId("notes").hidden = about.size === 0;
  byId("about").replaceChildren(...statement.about.flatMap(([key, value]) => [element("dt", "", key), element("dd", "", value || "(empty)")]));
  byId("ground").replaceChildren(...ground(statement, left.length < statement.left.length));
  byId("stepper").hidden = statement.steps.length === 0;
  byId("number").max = byId("slider").max = statement.steps.length;
  byId("count").textContent = "of " + statement.steps.length;
  showStep(current().shown);
}

function ground(statement, relaxed) {
  if (statement.kind === "relation") return [`This is a relation of the paper's Table ${statement.name[0] === "7" ? 2 : 1}. Nothing lies below it.`];
  if (statement.lowered >= 0) return ["Its lowering to words is ", link(label(proof.statements[statement.lowered]), openCited), "."];
  return relaxed ? ["The steps start from the left side, followed by the permutation's swaps and the sign."] : [];
}

function showStep(wanted) {
  const walk = current(), steps = walk.statement.steps;
  if (steps.length === 0) return;
  walk.shown = Math.max(0, Math.min(steps.length - 1, wanted));
  byId("number").value = byId("slider").value = walk.shown + 1;
  const step = steps[walk.shown], moves = step.length === 2;
  walk.seek(walk.shown);
  showStretch("before", step[0], moves ? 1 : step[3].length);
  walk.seek(walk.shown + 1);
  showStretch("after", moves ? step[1] : step[0], moves ? 1 : step[4].length);
  if (moves) byId("rule").replaceChildren(`Move from offset ${step[0]} to ${step[1]}, past items that it does not touch.`);
  else if (step[1] < 0) byId("rule").replaceChildren(`At offset ${step[0]}: ${proof.texts[step[2]]}.`);
  else byId("rule").replaceChildren(`At offset ${step[0]}, by `, link(label(proof.statements[step[1]]), openCited), " " + proof.texts[step[2]]);
}

function showStretch(id, at, count) {
  const walk = current(), context = isWide(walk.statement) ? 3 : 16;
  const from = Math.max(0, at - context), marked = Math.min(count, 300);
  const to = Math.min(walk.items.length, at + marked + (marked < count ? 0 : context));
  const place = to - from < walk.items.length ? [element("p", "quiet", `offsets ${from} to ${to - 1} of ${walk.items.length}`)] : [];
  byId(id).replaceChildren(draw(walk.statement, walk.items.slice(from, to), {at: at - from, count: marked}), ...place);
}

function openCited() {
  const walk = current(), step = walk.statement.steps[walk.shown];
  const cited = step && step.length > 2 ? step[1] : walk.statement.lowered;
  if (cited >= 0) {
    path.push(new Walk(proof.statements[cited]));
    showStatement();
  }
}

function closeTo(depth) {
  path.length = Math.max(1, depth);
  showStatement();
}

const KEYS = {
  ArrowRight: () => showStep(current().shown + 1),
  ArrowLeft: () => showStep(current().shown - 1),
  PageDown: () => showStep(current().shown + PAGE),
  PageUp: () => showStep(current().shown - PAGE),
  Home: () => showStep(0),
  End: () => showStep(Infinity),
  Enter: openCited,
  Escape: () => closeTo(path.length - 1),
};

document.addEventListener("keydown", event => {
  const ownKey = event.target.id === "number" || (event.key === "Enter" && ["BUTTON", "SUMMARY"].includes(event.target.tagName));
  if (Object.hasOwn(KEYS, event.key) && !ownKey && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    KEYS[event.key]();
  }
});
byId("back").addEventListener("click", KEYS.ArrowLeft);
byId("forward").addEventListener("click", KEYS.ArrowRight);
byId("number").addEventListener("change", event => showStep((Math.floor(event.target.value) || 1) - 1));
byId("slider").addEventListener("input", event => showStep(event.target.value - 1));

byId("claim").textContent = proof.statement;
byId("relations").replaceChildren(...proof.relations.map(row => {
  const relation = proof.statements.find(statement => statement.name === row[0]);
  const equation = [relation.left, relation.right].map(side => spell(side).join(" ") || "\u03b5").join(" = ");
  return element("tr", "", ...[...row, equation].map(text => element("td", "", text)));
}));
showStatement();
