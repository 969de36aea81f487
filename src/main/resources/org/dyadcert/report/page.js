// Steps through the proof. Only the stretch around the present step is ever drawn.
const byId = id => document.getElementById(id);
const proof = JSON.parse(byId("proof").textContent);
const spell = items => items.map(item => proof.texts[item]);
const PAGE = 100, RULES_LISTED = 200;

// On many wires each gate brings rows of its own, so few are drawn at once.
const isWide = statement => statement.kind === "circuits" && statement.size + statement.scratch > ALL_WIRES;
const drawnOf = statement => statement.kind === "circuits" && statement.size > ALL_WIRES ? 14 : 300;

const path = [new Walk(proof.statements.at(-1), proof.changes)];
const current = () => path.at(-1);
const atClaim = () => path.length === 1;
const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

function link(text, action) {
  const button = element("button", "link", text);
  button.addEventListener("click", action);
  return button;
}

function label(statement) {
  if (statement === path[0].statement) return "The claim";
  return statement.kind === "relation" ? "relation (" + statement.name + ")" : "lemma \u201c" + statement.name + "\u201d";
}

function openable(number) {
  return link(label(proof.statements[number]), () => openStatement(number));
}

// Only a stretch that begins the claim shows its ancillas, and one that ends it its measurements.
function draw(items, mark, begins, meters) {
  const statement = current().statement;
  if (statement.kind !== "circuits") return drawWord(spell(items), mark);
  const ends = atClaim() ? {zeros: begins ? proof.ancillas : [], meters} : {};
  return drawCircuit(spell(items), {own: statement.size, ...ends}, mark);
}

function showSide(id, items, meters, from) {
  const drawn = drawnOf(current().statement), to = Math.min(items.length, from + drawn);
  const pager = element("p", "quiet"), turn = (text, start) => [" ", link(text, () => showSide(id, items, meters, start))];
  if (items.length > drawn) {
    pager.append(`offsets ${from} to ${to - 1} of ${items.length}`);
    if (from > 0) pager.append(...turn("first", 0), ...turn("earlier", Math.max(0, from - drawn)));
    if (to < items.length) pager.append(...turn("later", to), ...turn("last", items.length - drawn));
  }
  byId(id).replaceChildren(draw(items.slice(from, to), null, from === 0, to === items.length ? meters : []), pager);
}

function showStatement() {
  const walk = current(), statement = walk.statement, about = new Map(statement.about);
  byId("path").hidden = atClaim();
  byId("path").replaceChildren(...path.slice(0, -1).flatMap((open, depth) => [link(label(open.statement), () => closeTo(depth + 1)), " \u203a "]), label(statement));
  const size = {words: `, n = ${statement.size}`, circuits: ", on " + counted(statement.size, "wire"), relation: ""}[statement.kind];
  byId("title").textContent = label(statement).replace(/^./, letter => letter.toUpperCase()) + size;
  showSide("left", atClaim() ? statement.left.slice(0, proof.leftLength) : statement.left, proof.measuredLeft, 0);
  showSide("right", statement.right, proof.measuredRight, 0);
  byId("sign").replaceChildren(...sign());
  byId("square").replaceChildren(...drawSquare(about, spell(statement.left), spell(statement.right)));
  byId("notes").hidden = about.size === 0;
  byId("about").replaceChildren(...statement.about.flatMap(([key, value]) => [element("dt", "", key), element("dd", "", value || "(empty)")]));
  byId("ground").replaceChildren(...ground(statement));
  byId("stepper").hidden = walk.stepCount === 0;
  byId("number").max = byId("slider").max = walk.stepCount;
  byId("count").textContent = "of " + walk.stepCount;
  showUses();
  showStep(walk.shown);
}

function sign() {
  if (!atClaim() || proof.strict) return ["="];
  return proof.measuredRight ? [element("div", "quiet", "measures like")] : ["=", element("div", "quiet", "on the terms above")];
}

// What a statement rests on, besides its steps.
function ground(statement) {
  const say = (...parts) => element("p", "", ...parts);
  if (statement.kind === "relation") return [say(`This is a relation of the paper's Table ${statement.name[0] === "7" ? 2 : 1}. Nothing lies below it.`)];
  if (statement.lowered >= 0) return [say("Its lowering to words is ", openable(statement.lowered), ".")];
  if (statement.halved >= 0) {
    const replaced = ([gate, ...image]) => element("div", "pair", drawCircuit(spell([gate]), {own: statement.size}),
      element("div", "sign", "\u21a6"), drawCircuit(spell(image), {own: statement.size + 1}));
    return [say("Its halving is ", openable(statement.halved), `. There, wire ${statement.size} counts the finest angle modulo 2, and carries into the next coarser one. These gates change:`),
      element("div", "halving", ...statement.halving.slice(0, RULES_LISTED).map(replaced))];
  }
  const scratch = `The steps also use ${counted(statement.scratch, "scratch wire")}, dashed, starting at 0. Neither side touches a scratch wire, so this relaxes nothing.`;
  return [...(atClaim() ? proof.remarks : []), ...(statement.scratch ? [scratch] : [])].map(text => say(text));
}

function showUses() {
  const walk = current(), uses = byId("uses").open ? walk.uses() : [];
  byId("used").replaceChildren(...uses.slice(0, RULES_LISTED).map(numbers => {
    const step = walk.step(numbers[0]), next = () => showStep(numbers.find(number => number > walk.shown) ?? numbers[0]);
    const rule = !step.removed ? "move" : step.cited < 0 ? proof.texts[step.rule] : openable(step.cited);
    return element("tr", "", ...[counted(numbers.length, "step"), rule, link("next use", next)].map(cell => element("td", "", cell)));
  }));
  byId("unlisted").textContent = uses.length > RULES_LISTED ? `and ${uses.length - RULES_LISTED} more` : "";
}

function showStep(wanted) {
  const walk = current();
  if (walk.stepCount === 0) return;
  walk.shown = Math.max(0, Math.min(walk.stepCount - 1, wanted));
  byId("number").value = byId("slider").value = walk.shown + 1;
  const {at, to, cited, rule, detail, removed, added} = walk.step(walk.shown);
  walk.seek(walk.shown);
  showStretch("before", at, removed ? removed.length : 1);
  walk.seek(walk.shown + 1);
  showStretch("after", to ?? at, added ? added.length : 1);
  if (!removed) byId("rule").replaceChildren(`Move from offset ${at} to ${to}, past items that it does not touch.`);
  else if (cited < 0) byId("rule").replaceChildren(`At offset ${at}, ${proof.texts[rule]}: ${proof.texts[detail]}.`);
  else byId("rule").replaceChildren(`At offset ${at}, by `, openable(cited), " " + proof.texts[detail]);
}

function showStretch(id, at, count) {
  const walk = current(), context = isWide(walk.statement) ? 3 : 16;
  const from = Math.max(0, at - context), marked = Math.min(count, 300);
  const to = Math.min(walk.length, at + marked + (marked < count ? 0 : context));
  const place = to - from < walk.length ? [element("p", "quiet", `offsets ${from} to ${to - 1} of ${walk.length}`)] : [];
  const meters = to === walk.length ? proof.measuredRight : [];
  byId(id).replaceChildren(draw(walk.slice(from, to), {at: at - from, count: marked}, from === 0, meters), ...place);
}

function openStatement(number) {
  path.push(new Walk(proof.statements[number], proof.changes));
  showStatement();
}

function openCited() {
  const walk = current();
  const cited = walk.stepCount ? walk.step(walk.shown).cited : Math.max(walk.statement.lowered, walk.statement.halved);
  if (cited >= 0) openStatement(cited);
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
byId("uses").addEventListener("toggle", showUses);
byId("number").addEventListener("change", event => showStep((Math.floor(event.target.value) || 1) - 1));
byId("slider").addEventListener("input", event => showStep(event.target.value - 1));

byId("claim").textContent = proof.statement;
byId("relations").replaceChildren(...proof.relations.map(row => {
  const relation = proof.statements.find(statement => statement.name === row[0]);
  const equation = [relation.left, relation.right].map(side => spell(side).join(" ") || "\u03b5").join(" = ");
  return element("tr", "", ...[...row, equation].map(text => element("td", "", text)));
}));
showStatement();
