package org.dyadcert.cli.audit;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.dyadcert.Document;
import org.dyadcert.InputException;
import org.dyadcert.ListedClaim;
import org.dyadcert.Options;
import org.dyadcert.UndecidedException;
import org.dyadcert.check.RejectedException;
import org.dyadcert.cli.frame.Arguments;
import org.dyadcert.cli.frame.Command;
import org.dyadcert.cli.frame.Console;
import org.dyadcert.cli.frame.Status;
import org.dyadcert.cli.frame.Syntax;
import org.dyadcert.cli.frame.TimeLimit;

/** {@code audit CLAIMS.tsv}. */
public final class AuditCommand implements Command {
  private static final int MAX_JOBS = 1024;
  private static final long HEAP_PER_JOB = 512L << 20;

  /** Lets the table be read however short the limit for a claim is. */
  private static final Duration TABLE_TIME = Duration.ofSeconds(2);

  /** The flags that can be given once for all claims. */
  private static final List<String> FOR_ALL =
      List.of(
          "--up-to-sign", "--up-to-phase", "--up-to-permutation", "--as-marked", "--round-angles");

  @Override
  public void declare(Syntax syntax) {
    syntax
        .describe(
            "Decide many claims, and print one report.",
            "It exits 0 only if every claim came out as expected.")
        .parameter(
            "CLAIMS",
            "A table with the columns left, right, and optionally expect (default: equal) and options.")
        .option("--out", "DIR", "Keep the certificates and refutations here.")
        .option("--junit", "FILE", "Also write a JUnit XML report.")
        .option("--shard", "i/n", "Run every n-th claim, from the i-th (1 to n).")
        .option("--jobs", "N", "How many claims run at once (default: one for each core).")
        .strategy()
        .option("--timeout", "S", "The time limit in seconds for each claim (default: 120).")
        .json()
        .example(
            "dyadcert audit claims.tsv --out certificates --junit report.xml --shard 1/4",
            "dyadcert audit compiled.tsv --as-marked");
    for (String flag : FOR_ALL) {
      syntax.flag(flag, "Add this flag of prove to every claim's options.");
    }
  }

  /** The limit is for each claim. */
  @Override
  public TimeLimit cutOff(Arguments arguments) {
    return TimeLimit.NONE;
  }

  @Override
  public int run(Arguments arguments, Console console)
      throws InputException, RejectedException, UndecidedException {
    List<AuditTask> tasks = tasks(arguments);
    Runtime runtime = Runtime.getRuntime();
    int jobs =
        arguments.has("--jobs")
            ? arguments.number("--jobs", arguments.value("--jobs"), 1, MAX_JOBS)
            : (int)
                Math.max(
                    1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_PER_JOB));
    List<AuditResult> results = runAll(tasks, jobs, console);
    AuditReport report = new AuditReport(results);
    if (arguments.has("--json")) {
      console.result(report.json());
    } else {
      results.stream()
          .flatMap(result -> result.notes().stream())
          .distinct()
          .forEach(console::message);
      report.table().forEach(console::result);
    }
    if (arguments.has("--junit")) {
      Document.of(report.junit(arguments.parameter(0))).writeTo(arguments.file("--junit"));
    }
    return results.stream().mapToInt(AuditResult::status).max().orElse(Status.OK);
  }

  private static List<AuditTask> tasks(Arguments arguments)
      throws InputException, RejectedException, UndecidedException {
    String[] shard = (arguments.has("--shard") ? arguments.value("--shard") : "1/1").split("/", -1);
    if (shard.length != 2) {
      throw arguments.expected("--shard", "i/n, as in 1/4");
    }
    int shards = arguments.number("--shard", shard[1], 1, 1_000_000);
    int first = arguments.number("--shard", shard[0], 1, shards);
    Options options = arguments.over(Options.defaults());
    Path table = arguments.file(0);
    List<ListedClaim> claims =
        arguments.timeLimit().plus(TABLE_TIME).run(() -> ListedClaim.readAll(table));
    for (ListedClaim claim : claims) {
      AuditTask.protectFiles(table, claim); // Those of other shards too.
    }
    arguments.requireWritable("--junit", table);
    KeptFiles kept = arguments.has("--out") ? new KeptFiles(arguments.file("--out"), claims) : null;
    List<AuditTask> tasks = new ArrayList<>();
    for (int number = first; number <= claims.size(); number += shards) {
      ListedClaim claim = withCommonFlags(claims.get(number - 1), arguments);
      tasks.add(new AuditTask(number, claim, table, options, kept));
    }
    return tasks;
  }

  /** They go into the claim's own options, so that every report shows them. */
  private static ListedClaim withCommonFlags(ListedClaim claim, Arguments arguments) {
    String options = claim.options();
    for (String flag : FOR_ALL) {
      if (arguments.has(flag) && !options.contains(flag)) {
        options = (options + " " + flag).strip();
      }
    }
    return new ListedClaim(claim.place(), claim.left(), claim.right(), claim.expect(), options);
  }

  private static List<AuditResult> runAll(List<AuditTask> tasks, int jobs, Console console) {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      List<CompletableFuture<AuditResult>> running =
          tasks.stream().map(task -> CompletableFuture.supplyAsync(task::run, pool)).toList();
      List<AuditResult> results = new ArrayList<>();
      for (CompletableFuture<AuditResult> result : running) {
        console.progress(results.size() + " of " + tasks.size() + " claims done");
        results.add(result.join());
      }
      return results;
    } finally {
      pool.shutdownNow();
    }
  }
}
