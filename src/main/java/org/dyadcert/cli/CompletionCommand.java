package org.dyadcert.cli;

/** {@code completion}. */
final class CompletionCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .describe("Print a completion script for bash and zsh.")
        .example("source <(dyadcert completion)");
  }

  @Override
  public int run(Arguments arguments, Console console) {
    console.result(picocli.AutoComplete.bash("dyadcert", Main.all()));
    return Status.OK;
  }
}
