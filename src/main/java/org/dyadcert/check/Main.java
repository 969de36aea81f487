package org.dyadcert.check;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.PrintStream;

/**
 * The command line of the standalone jar. Its exit statuses are those of {@code dyadcert check}.
 */
final class Main {
  public static void main(String[] files) {
    System.exit(run(files, System.out, System.err));
  }

  static int run(String[] files, PrintStream out, PrintStream err) {
    if (files.length == 0 || files[0].equals("--help")) {
      err.println("usage: java -jar dyadcert-check.jar CERTIFICATE...");
      return 2;
    }
    int status = 0;
    for (String file : files) {
      try {
        Checker.Verified verified = Checker.check(new FileInputStream(file));
        out.println(file + ": valid: " + verified.claim().statement());
        out.println("  left: " + verified.claim().left());
        out.println("  right: " + verified.claim().right());
        out.println("  relations used: " + String.join(" ", verified.relationsUsed()));
      } catch (RejectedException | IOException e) {
        err.println(file + (e instanceof IOException ? ": " : ": rejected: ") + e.getMessage());
        status = Math.max(status, e instanceof IOException ? 2 : 1);
      } catch (RuntimeException | Error e) {
        err.println(file + ": internal error, which is no verdict: " + e);
        status = 4;
      }
    }
    return status;
  }
}
