package org.dyadcert;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.algebra.Generator;
import org.dyadcert.algebra.Matrix;
import org.dyadcert.algebra.Word;
import org.dyadcert.format.Format;
import org.dyadcert.format.model.WordFile;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.OutputFiles;
import org.dyadcert.io.Source;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Lemma;
import org.dyadcert.proof.LemmaOrder;
import org.dyadcert.proof.Proof;
import org.dyadcert.report.Catalog;
import org.dyadcert.word.paper.BasicEdges;
import org.dyadcert.word.paper.BasicLemma;
import org.dyadcert.word.paper.Diagram;

/** The completeness proof of Li, Ross and Selinger, as certificates. */
public final class Paper {
  /** One diagram of the Main Lemma for basic edges (Lemma A.20). */
  public static final class Step {
    private final Diagram diagram;
    private final Certificate certificate;

    private Step(Diagram diagram, Certificate certificate) {
      this.diagram = diagram;
      this.certificate = certificate;
    }

    /** Returns the case's number, such as "3.2.3.1.1". */
    public String caseNumber() {
      return diagram.number();
    }

    /** Returns the words on the top (s to r), left (s to t), right (r to q) and bottom (t to q). */
    public Map<String, String> sides() {
      Map<String, String> sides = new LinkedHashMap<>();
      sides.put("top", diagram.generator().toString());
      sides.put("left", diagram.normal().toString());
      sides.put("right", diagram.rightWord().toString());
      sides.put("bottom", diagram.bottom().toString());
      return sides;
    }

    /** Returns the normal edges of the right side, in the order that they are taken. */
    public List<String> normalEdges() {
      return diagram.right().stream().map(Word::toString).toList();
    }

    /** Returns the levels (j, k, m) of s, r, t and q, and the highest on the bottom. */
    public Map<String, List<Integer>> levels() {
      Map<String, List<Integer>> levels = new LinkedHashMap<>();
      diagram
          .levels()
          .forEach((name, level) -> levels.put(name, List.of(level.j(), level.k(), level.m())));
      return levels;
    }

    /** Returns the relations and propositions that the paper cites for this case. */
    public List<String> cited() {
      return diagram.cited();
    }

    /** Returns the proof that the diagram commutes. */
    public Certificate certificate() {
      return certificate;
    }
  }

  private Paper() {}

  /**
   * Completes the diagram for a state and a basic generator: X[x,x+1], (-1)[1] or K[1,2,3,4].
   *
   * @throws InputException if the generator is not basic, or the state is the identity or scaled
   */
  public static Step step(Operator state, String generator, Options options)
      throws InputException, UndecidedException {
    return ApiCall.run(
        options,
        budget -> {
          WordFile file = WordFile.of(state.file);
          WordFile edge = (WordFile) Format.read(Source.of("GENERATOR.word", generator));
          Matrix matrix = Matrix.of(file.nWith(edge), file.word(), budget);
          Generator basic = requireBasic(edge.word());
          if (matrix.isScaled() || matrix.pivotIndex() == 0) {
            throw new BadInputException(
                file.name()
                    + (matrix.isScaled()
                        ? ": with an odd number of IH this is no state of O_n(Z[1/2])"
                        : ": this state is the identity, which no normal edge leaves"));
          }
          Diagram diagram = BasicLemma.diagram(matrix, basic);
          return new Step(diagram, Certificate.of(new Proof.OfWords(diagram.toClaim()), budget));
        });
  }

  private static Generator requireBasic(Word word) {
    if (word.length() == 1 && BasicEdges.isBasic(word.get(0))) {
      return word.get(0);
    }
    boolean simple = word.length() == 1 && word.extent() > 0 && word.extent() <= 16;
    throw new BadInputException(
        "GENERATOR: "
            + Source.quote(word.toString())
            + ": expected one basic generator: X[x,x+1], (-1)[1] or K[1,2,3,4]"
            + (simple
                ? "; by Lemma A.19 this one is " + BasicEdges.spelling(word.get(0)).right()
                : ""));
  }

  /**
   * Writes the derived relations, an instance of each case, and an index, each replayed first.
   *
   * @param all whether to write every variant of signs and index order too
   * @return the number of certificates
   */
  public static int writeCatalog(Path directory, boolean all, Options options)
      throws InputException, UndecidedException {
    Map<String, OutputFiles.Content> files =
        ApiCall.run(
            options,
            budget -> {
              Map<String, Lemma> claims = Catalog.claims(all, budget);
              Map<String, OutputFiles.Content> contents = certificates(claims, budget);
              contents.put("index.json", OutputFiles.text(Catalog.jsonIndex(claims)));
              contents.put("README.md", OutputFiles.text(Catalog.markdownIndex(claims)));
              return contents;
            });
    return write(directory, files) - 2;
  }

  /**
   * Writes each diagram that a proof by the paper's strategy uses as a certificate of its own.
   *
   * @return their number
   */
  public static int writeDiagrams(Certificate proof, Path directory, Options options)
      throws InputException, UndecidedException {
    return write(
        directory,
        ApiCall.run(
            options,
            budget -> {
              Map<String, Lemma> claims = new LinkedHashMap<>();
              for (Lemma lemma : LemmaOrder.of(proof.proof(budget)).wordLemmas()) {
                String number = lemma.about().getOrDefault("case", "");
                if (number.matches("[0-9.]{1,20}")) {
                  claims.put(
                      StringUtils.leftPad("" + (claims.size() + 1), 4, '0')
                          + "-"
                          + number
                          + ".json",
                      lemma);
                }
              }
              return certificates(claims, budget);
            }));
  }

  private static Map<String, OutputFiles.Content> certificates(
      Map<String, Lemma> claims, Budget budget) {
    Map<String, OutputFiles.Content> contents = new LinkedHashMap<>();
    claims.forEach(
        (name, claim) ->
            contents.put(name, Certificate.of(new Proof.OfWords(claim), budget).content()));
    return contents;
  }

  private static int write(Path directory, Map<String, OutputFiles.Content> contents)
      throws InputException {
    return ApiCall.withFiles(
        () -> {
          OutputFiles.createDirectory(directory);
          try (OutputFiles files = new OutputFiles()) {
            contents.forEach(
                (name, content) -> {
                  OutputFiles.createDirectory(directory.resolve(name).resolveSibling("."));
                  files.add(directory.resolve(name), content);
                });
            files.commit();
          }
          return contents.size();
        });
  }
}
