package org.dyadcert.bench;

/** Every claim of a shared table. One that misses its verdict is listed too. */
final class Verdicts {
  private Verdicts() {}

  static Table of(String claims, String... moreFlags) throws Exception {
    Table table = new Table("claim", "flags", "gates", "verdict", "time", "steps", "certificate");
    for (Pair pair : Pair.listedIn(claims, moreFlags)) {
      Measured run = pair.prove(1);
      boolean proved = run.status() == 0;
      table.row(
          pair.name(),
          pair.flagNames(),
          pair.gates(),
          run.verdict().equals(pair.expected()) ? run.verdict() : "**" + run.verdict() + "**",
          run.time(),
          proved ? Table.count(run.steps()) : "",
          proved ? Table.size(Pair.CERTIFICATE) : "");
    }
    return table;
  }

  static Table audit(String claims) throws Exception {
    Measured run = Measured.dyadcert(1, "audit", Pair.SHARED.resolve(claims));
    Table table = new Table("one `audit` of", "result", "time", "target", "memory");
    table.row(
        claims,
        run.output()
            .lines()
            .filter(line -> line.contains(" as expected"))
            .findFirst()
            .orElse("failed"),
        run.time(),
        run.seconds() <= 120 && run.status() == 0 ? "120 s, met" : "120 s, missed",
        run.megabytes() + " MB");
    return table;
  }
}
