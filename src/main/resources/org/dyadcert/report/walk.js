// Replays the steps of one statement, forwards and backwards. Items are numbers of texts.
class Walk {
  constructor(statement, changes) {
    this.statement = statement;
    this.changes = changes;
    this.stepCount = statement.steps.length / 2;
    // The items are split where the last step was, so a step costs only its distance from there.
    this.front = statement.left.slice();
    this.backReversed = [];
    this.done = 0;
    this.shown = 0;
  }

  get length() {
    return this.front.length + this.backReversed.length;
  }

  // A move is {at, to}, and any other step {at, cited, rule, detail, removed, added}.
  step(number) {
    const at = this.statement.steps[2 * number], code = this.statement.steps[2 * number + 1];
    if (code < 0) return {at, to: ~code};
    const [cited, rule, detail, removed, added] = this.changes[code];
    return {at, cited, rule, detail, removed, added};
  }

  slice(from, to) {
    this.splitAt(to);
    return this.front.slice(from);
  }

  seek(count) {
    while (this.done < count) {
      const {at, to, removed, added} = this.step(this.done++);
      if (removed) this.replace(at, removed.length, added);
      else this.move(at, to);
    }
    while (this.done > count) {
      const {at, to, removed, added} = this.step(--this.done);
      if (removed) this.replace(at, added.length, removed);
      else this.move(to, at);
    }
  }

  splitAt(offset) {
    while (this.front.length > offset) this.backReversed.push(this.front.pop());
    while (this.front.length < offset) this.front.push(this.backReversed.pop());
  }

  replace(at, count, items) {
    this.splitAt(at + count);
    for (let i = 0; i < count; i++) this.front.pop();
    for (const item of items) this.front.push(item);
  }

  move(from, to) {
    this.splitAt(from + 1);
    const item = this.front.pop();
    this.splitAt(to);
    this.front.push(item);
  }

  // The rules that the steps use, the most used first, each with the numbers of its steps.
  uses() {
    if (this.knownUses) return this.knownUses;
    const uses = new Map();
    for (let number = 0; number < this.stepCount; number++) {
      const {cited, rule, removed} = this.step(number), key = removed ? `${cited} ${rule}` : "";
      if (!uses.has(key)) uses.set(key, []);
      uses.get(key).push(number);
    }
    return this.knownUses = [...uses.values()].sort((a, b) => b.length - a.length);
  }
}

