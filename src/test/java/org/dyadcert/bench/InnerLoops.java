package org.dyadcert.bench;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.dyadcert.InputException;
import org.dyadcert.Operator;
import org.dyadcert.algebra.Word;
import org.dyadcert.check.Checker;
import org.dyadcert.check.RejectedException;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.CertificateWriter;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.Proof;
import org.dyadcert.word.fast.FastStrategy;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The word prover and the checker on normal-n8-k200, beside a bare scan of the same JSON. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 12, time = 1)
@Measurement(iterations = 5, time = 1)
public class InnerLoops {
  private Word left;
  private Word right;
  private byte[] certificate;

  static Table measure() throws RunnerException {
    Table table = new Table("inner loop", "time");
    OptionsBuilder options = new OptionsBuilder();
    options.include(InnerLoops.class.getName()).verbosity(VerboseMode.SILENT);
    for (RunResult run : new Runner(options.build()).run()) {
      Result<?> result = run.getPrimaryResult();
      table.row(
          '`' + result.getLabel() + '`',
          String.format(Locale.ROOT, "%.0f ± %.0f ms", result.getScore(), result.getScoreError()));
    }
    return table;
  }

  @Setup
  public void prepare() throws IOException, InputException {
    Pair pair = Pair.generated("words/normal-n8-k200");
    left = Word.parse(Operator.read(pair.left()).toString());
    right = Word.parse(Operator.read(pair.right()).toString());
    certificate = CertificateWriter.toBytes(new Proof.OfWords(prove()));
  }

  @Benchmark
  public Lemma prove() {
    return new FastStrategy(Budget.untimed()).prove(8, left, right);
  }

  @Benchmark
  public Checker.Verified check() throws IOException, RejectedException {
    return Checker.check(new ByteArrayInputStream(certificate));
  }

  @Benchmark
  public long scanTokens() throws IOException {
    return Scan.of(new ByteArrayInputStream(certificate));
  }

  /** Reads every token, and nothing of it. */
  static final class Scan {
    private Scan() {}

    static long of(InputStream json) throws IOException {
      long tokens = 0;
      try (JsonParser parser = new JsonFactory().createParser(json)) {
        while (parser.nextToken() != null) {
          tokens++;
        }
      }
      return tokens;
    }

    public static void main(String[] files) throws IOException {
      System.out.println(of(Files.newInputStream(Path.of(files[0]))));
    }
  }
}
