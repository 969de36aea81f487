package org.dyadcert.proof;

/** The steps of a word proof, packed. */
final class WordSteps extends PackedSteps<Step, Rule> {
  WordSteps() {}

  WordSteps(WordSteps original) {
    super(original);
  }

  void addRewrite(Rule rule, int at, int[] with, boolean reverse) {
    beginRewrite(rule, at, reverse);
    putList(with);
  }

  @Override
  public Step get(int index) {
    Reader step = read(index);
    int kind = step.next();
    return kind == MOVE
        ? new Step.Move(step.next(), step.next())
        : new Step.Rewrite(nextRule(step), step.next(), step.nextList(), kind == BACKWARDS);
  }
}
