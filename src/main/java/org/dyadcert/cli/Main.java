package org.dyadcert.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dyadcert.InputException;
import org.dyadcert.UndecidedException;
import org.dyadcert.check.RejectedException;
import org.dyadcert.cli.audit.AuditCommand;
import org.dyadcert.cli.command.CatalogCommand;
import org.dyadcert.cli.command.CheckCommand;
import org.dyadcert.cli.command.CompletionCommand;
import org.dyadcert.cli.command.ComposeCommand;
import org.dyadcert.cli.command.ConvertCommand;
import org.dyadcert.cli.command.EvalCommand;
import org.dyadcert.cli.command.ExpandCommand;
import org.dyadcert.cli.command.ExplainCommand;
import org.dyadcert.cli.command.ExportCommand;
import org.dyadcert.cli.command.NormalizeCommand;
import org.dyadcert.cli.command.OptimizeCommand;
import org.dyadcert.cli.command.ProveCommand;
import org.dyadcert.cli.command.StepCommand;
import org.dyadcert.cli.command.SynthCommand;
import org.dyadcert.cli.frame.Arguments;
import org.dyadcert.cli.frame.Command;
import org.dyadcert.cli.frame.Console;
import org.dyadcert.cli.frame.FullParser;
import org.dyadcert.cli.frame.Status;
import org.dyadcert.cli.frame.Syntax;
import org.dyadcert.cli.frame.UsageException;
import picocli.CommandLine;

/** The entry point. It builds only the command that is asked for. */
public final class Main {
  static final List<String> COMMANDS =
      List.of(
          "prove",
          "check",
          "audit",
          "normalize",
          "eval",
          "synth",
          "optimize",
          "compose",
          "convert",
          "step",
          "catalog",
          "explain",
          "expand",
          "export",
          "completion");

  private Main() {}

  /** Runs a command, and exits with its status. */
  @SuppressWarnings("SystemConsoleNull") // Its replacement needs Java 22.
  public static void main(String[] args) {
    configurePicocli();
    // Java cannot tell whether stderr alone is a terminal, so the launcher does.
    String told = System.getProperty("dyadcert.terminal");
    int status =
        run(
            args,
            new Console(
                System.out,
                System.err,
                told == null ? System.console() != null : told.equals("true")));
    if (System.out.checkError() && status == Status.OK) {
      if (!readerHasLeft()) {
        System.err.println("error: standard output: cannot write");
      }
      status = Status.BAD_INPUT;
    }
    System.exit(status);
  }

  /** Every flag is read as text, and looking for other converters takes time. */
  static void configurePicocli() {
    System.setProperty("picocli.converters.excludes", ".*");
    System.setProperty("picocli.disable.closures", "true");
  }

  /** As {@code head} does, which is no news to the user. System.out hides the cause of an error. */
  private static boolean readerHasLeft() {
    try (OutputStream out = new FileOutputStream(FileDescriptor.out)) {
      out.write('\n');
      return false;
    } catch (IOException e) {
      return "Broken pipe".equals(e.getMessage());
    }
  }

  private static Command command(String name) {
    return switch (name) {
      case "prove" -> new ProveCommand();
      case "check" -> new CheckCommand();
      case "audit" -> new AuditCommand();
      case "normalize" -> new NormalizeCommand();
      case "eval" -> new EvalCommand();
      case "synth" -> new SynthCommand();
      case "optimize" -> new OptimizeCommand();
      case "compose" -> new ComposeCommand();
      case "convert" -> new ConvertCommand();
      case "step" -> new StepCommand();
      case "catalog" -> new CatalogCommand();
      case "explain" -> new ExplainCommand();
      case "expand" -> new ExpandCommand();
      case "export" -> new ExportCommand();
      default -> new CompletionCommand();
    };
  }

  static int run(String[] args, Console console) {
    try {
      if (args.length == 2 && args[0].equals("help") && COMMANDS.contains(args[1])) {
        return run(new String[] {args[1], "--help"}, console);
      }
      return args.length > 0 && COMMANDS.contains(args[0])
          ? runCommand(args, console)
          : runWithoutCommand(args, console);
    } catch (InputException | RejectedException | UndecidedException | RuntimeException | Error e) {
      console.message(Status.describe(e));
      return Status.of(e);
    } finally {
      console.clearProgress();
    }
  }

  private static int runCommand(String[] args, Console console)
      throws InputException, RejectedException, UndecidedException {
    Command command = command(args[0]);
    Syntax syntax = new Syntax("dyadcert " + args[0]);
    command.declare(syntax);
    String[] words = Arrays.copyOfRange(args, 1, args.length);
    Optional<Arguments> arguments = syntax.help().readPlain(words);
    if (arguments.isEmpty()) {
      arguments = readOrHelp(syntax, words, args[0], console);
    }
    return arguments.isEmpty() ? Status.OK : command.runGuarded(arguments.get(), console);
  }

  private static Optional<Arguments> readOrHelp(
      Syntax syntax, String[] words, String command, Console console) {
    FullParser parser = new FullParser(syntax);
    try {
      Optional<Arguments> arguments = parser.read(words);
      if (arguments.isEmpty()) {
        parser.printHelp(console.out);
      }
      return arguments;
    } catch (CommandLine.ParameterException e) {
      throw new UsageException(
          e.getMessage() + "\n" + suggestion(e) + "See dyadcert " + command + " --help.");
    }
  }

  private static String suggestion(CommandLine.ParameterException failure) {
    if (failure instanceof CommandLine.UnmatchedArgumentException unknown
        && unknown.isUnknownOption()
        && !unknown.getSuggestions().isEmpty()) {
      return "Did you mean " + String.join(" or ", unknown.getSuggestions()) + "? ";
    }
    return "";
  }

  private static int runWithoutCommand(String[] args, Console console) {
    String first = args.length == 0 ? "" : args[0];
    switch (first) {
      case "-V", "--version" ->
          console.result(
              "dyadcert "
                  + Objects.requireNonNullElse(
                      Main.class.getPackage().getImplementationVersion(), "(not built as a jar)"));
      case "-h", "--help", "help" -> all().usage(console.out);
      case "" -> {
        console.message(all().getUsageMessage().stripTrailing());
        return Status.BAD_INPUT;
      }
      default ->
          throw new UsageException(
              "unknown command \"" + first + "\"; the commands are " + String.join(", ", COMMANDS));
    }
    return Status.OK;
  }

  /** The script that completes every command in bash. */
  public static String completionScript() {
    return picocli.AutoComplete.bash("dyadcert", all());
  }

  /** Every command. Were it public, the JVM would load picocli while it looks for main. */
  static CommandLine all() {
    Syntax top =
        new Syntax("dyadcert")
            .describe(
                "Proves quantum circuits exactly equal, with a certificate: Toffoli+Hadamard, Clifford+T and every dyadic angle, or words in O_n(Z[1/2]).",
                "Exit status: 0 proved or done, 1 different or rejected, 2 bad input, 3 undecided, 4 internal error.")
            .example(
                "dyadcert prove a.qasm b.qc -o proof.json",
                "dyadcert check proof.json --left a.qasm --right b.qc",
                "dyadcert optimize a.qasm -o small.qasm --gates clifford+t")
            .flag("--version", "Show the version.")
            .help();
    CommandLine.Model.CommandSpec spec = FullParser.spec(top);
    for (String name : COMMANDS) {
      Syntax syntax = new Syntax(name);
      command(name).declare(syntax);
      spec.addSubcommand(name, FullParser.spec(syntax.help()));
    }
    return new CommandLine(spec);
  }
}
