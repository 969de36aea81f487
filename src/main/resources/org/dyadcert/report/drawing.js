"use strict";
// Draws words, circuits and diagrams. Text only ever goes into text nodes.

// Past this many wires, a drawing has only those that its gates touch.
const ALL_WIRES = 12;

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

// The mark is {at, count}, or null.
function drawWord(letters, mark) {
  if (!mark) return element("div", "word", letters.join(" ") || "(empty)");
  const part = (from, to) => letters.slice(from, to).join(" ");
  const end = mark.at + mark.count;
  return element("div", "word", part(0, mark.at) + " ", element("mark", "", part(mark.at, end) || "\u03b5"), " " + part(end));
}

// Reads a gate such as x[0,1], Tdg[2] or P(-3pi/8)[0,1]. One with a label is drawn as a box.
function readGate(text) {
  const [name, list] = text.split("[");
  const wires = (list.match(/\d+/g) || []).map(Number);
  let label = {h: "H", x: "", z: wires.length > 1 ? "" : wires.length ? "Z" : "\u22121"}[name];
  if (name.startsWith("P(")) {
    const angle = name.slice(2, -1).replace("pi", "\u03c0").replace("-", "\u2212");
    label = wires.length ? `P(${angle})` : `exp(${angle.replace("\u03c0", "\u03c0i")})`;
  }
  label ??= name.replace("dg", "\u2020");
  return {text, name, wires, label, width: Math.max(26, 7 * label.length + 14)};
}

// The wires after the first `own` are scratch wires. `zeros` start at 0, and `meters` are measured.
function drawCircuit(spelled, {own, zeros = [], meters = []}, mark) {
  const ROW = 24, PAD = 13;
  const gates = spelled.map(readGate);
  const always = Array.from({length: own <= ALL_WIRES ? own : 0}, (_, wire) => wire);
  const wires = [...new Set(always.concat(gates.flatMap(gate => gate.wires)))].sort((a, b) => a - b);
  const names = wires.map(wire => wire >= own ? "scratch " + wire : wire + (zeros.includes(wire) ? " |0\u27e9" : ""));
  const margin = 14 + 7 * names.reduce((most, name) => Math.max(most, name.length), 2);
  const starts = [margin + PAD];
  for (const gate of gates) starts.push(starts.at(-1) + gate.width);
  const rows = new Map(wires.map((wire, row) => [wire, ROW * (row + 0.5)]));
  const end = starts.at(-1) + PAD, height = ROW * Math.max(1, wires.length);
  const svg = shape("svg", {width: end + (meters.length ? 26 : 0), height, role: "img", "aria-label": spelled.join(" ") || "no gates"});
  if (mark) {
    const x = starts[mark.at] - 3;
    svg.append(shape("rect", {class: "marked", x, y: 0, width: starts[mark.at + mark.count] + 3 - x, height, rx: 4}));
  }
  wires.forEach((wire, row) => {
    const y = rows.get(wire);
    svg.append(shape("text", {x: margin - 6, y: y + 4, "text-anchor": "end"}, names[row]),
      shape("line", {class: wire < own ? "wire" : "wire scratch", x1: margin, x2: end, y1: y, y2: y}));
    if (meters.includes(wire)) svg.append(drawMeter(end, y));
  });
  gates.forEach((gate, at) => svg.append(drawGate(gate, starts[at] + gate.width / 2, gate.wires.map(wire => rows.get(wire)))));
  return element("div", "drawing", svg);
}

function drawGate(gate, x, ys) {
  const group = shape("g", {}, shape("title", {}, gate.text));
  const y = ys.length ? ys.at(-1) : 12, allDots = gate.name === "z" && !gate.label;
  if (ys.length > 1) group.append(shape("line", {x1: x, x2: x, y1: Math.min(y, ys[0]), y2: Math.max(...ys.slice(-2))}));
  for (const control of allDots ? ys : ys.slice(0, -1)) {
    group.append(shape("circle", {class: "dot", cx: x, cy: control, r: 3.5}));
  }
  if (gate.label) {
    const width = gate.width - 8;
    group.append(shape("rect", {class: ys.length ? "outline" : "outline global", x: x - width / 2, y: y - 9, width, height: 18}),
      shape("text", {x, y: y + 4, "text-anchor": "middle"}, gate.label));
  } else if (gate.name === "x") {
    group.append(shape("circle", {class: "outline", cx: x, cy: y, r: 8}),
      shape("line", {x1: x - 8, x2: x + 8, y1: y, y2: y}), shape("line", {x1: x, x2: x, y1: y - 8, y2: y + 8}));
  }
  return group;
}

function drawMeter(x, y) {
  return shape("g", {class: "meter"}, shape("title", {}, "measured"),
    shape("rect", {class: "outline", x, y: y - 9, width: 22, height: 18}),
    shape("path", {class: "outline", d: `M${x + 4} ${y + 5}a7 7 0 0 1 14 0M${x + 11} ${y + 5}l5 -11`}));
}

// The square of a Main Lemma diagram, if the notes' four sides make up the checked statement.
function drawSquare(about, left, right) {
  const join = (...words) => words.filter(word => word).join(" ");
  const [top, down, back, bottom] = ["top", "left", "right", "bottom"].map(side => about.get(side));
  if (!top || join(back, top) !== left.join(" ") || join(bottom, down) !== right.join(" ")) return [];
  const cell = (className, text) => element("div", className, text);
  const level = (name, className) => cell("quiet " + className, about.has("level of " + name) ? "level " + about.get("level of " + name) : "");
  const edge = (className, word) => cell("edge " + className, word || "\u03b5");
  return [
    element("h3", "", "Diagram of case " + (about.get("case") || "?") + " (its case and levels are notes, not checked)"),
    element("div", "square",
      level("s", "end"), cell("corner", "s"), edge("across", top), cell("corner", "r"), level("r", ""),
      edge("end", down), cell("down", ""), cell("", ""), cell("down", ""), edge("", back),
      level("t", "end"), cell("corner", "t"), edge("across under", bottom), cell("corner", "q"), level("q", ""))];
}

