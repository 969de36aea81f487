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

function drawCircuit(spelled, wireCount, mark) {
  const COLUMN = 26, ROW = 24, MARGIN = 34;
  const gates = spelled.map(text => ({kind: text[0], wires: (text.match(/\d+/g) || []).map(Number), text}));
  const wires = wireCount <= ALL_WIRES
    ? Array.from({length: wireCount}, (_, wire) => wire)
    : [...new Set(gates.flatMap(gate => gate.wires))].sort((a, b) => a - b);
  const rows = new Map(wires.map((wire, row) => [wire, ROW * (row + 0.5)]));
  const width = MARGIN + COLUMN * (gates.length + 1), height = ROW * Math.max(1, wires.length);
  const svg = shape("svg", {width, height, role: "img", "aria-label": spelled.join(" ") || "no gates"});
  if (mark) {
    const x = MARGIN + COLUMN * (mark.at + 0.5) - 3;
    svg.append(shape("rect", {class: "marked", x, y: 0, width: COLUMN * mark.count + 6, height, rx: 4}));
  }
  for (const [wire, y] of rows) {
    svg.append(shape("text", {x: MARGIN - 6, y: y + 4, "text-anchor": "end"}, String(wire)),
      shape("line", {class: "wire", x1: MARGIN, x2: width, y1: y, y2: y}));
  }
  gates.forEach((gate, at) => svg.append(drawGate(gate, MARGIN + COLUMN * (at + 1), gate.wires.map(wire => rows.get(wire)))));
  return element("div", "drawing", svg);
}

function drawGate(gate, x, ys) {
  const group = shape("g", {}, shape("title", {}, gate.text));
  const y = ys.length ? ys[ys.length - 1] : 12;
  if (gate.kind === "h" || !ys.length) {
    group.append(shape("rect", {class: "outline", x: x - 9, y: y - 9, width: 18, height: 18}),
      shape("text", {x, y: y + 4, "text-anchor": "middle"}, ys.length ? "H" : "\u22121"));
    return group;
  }
  group.append(shape("line", {x1: x, x2: x, y1: Math.min(y, ys[0]), y2: Math.max(y, ...ys.slice(-2))}));
  for (const control of gate.kind === "z" ? ys : ys.slice(0, -1)) {
    group.append(shape("circle", {class: "dot", cx: x, cy: control, r: 3.5}));
  }
  if (gate.kind === "x") {
    group.append(shape("circle", {class: "outline", cx: x, cy: y, r: 8}),
      shape("line", {x1: x - 8, x2: x + 8, y1: y, y2: y}), shape("line", {x1: x, x2: x, y1: y - 8, y2: y + 8}));
  }
  return group;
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

