package org.dyadcert.check;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.PrintStream;

/**
 * The command line of the standalone jar. Its exit statuses are those of {@code dyadcert check}.
 */
final class Main {
  private Main() {}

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
      status = Math.max(status, check(file, out, err));
    }
    return status;
  }

  private static int check(String file, PrintStream out, PrintStream err) {
    try {
      Checker.Verified verified = Checker.check(new FileInputStream(file));
      out.println(file + ": valid: " + verified.claim().statement());
      out.println("  left: " + verified.claim().left());
      out.println("  right: " + verified.claim().right());
      out.println("  relations used: " + String.join(" ", verified.relationsUsed()));
      return 0;
    } catch (RejectedException e) {
      err.println(file + ": rejected: " + e.getMessage());
      return 1;
    } catch (IOException e) {
      err.println(file + ": " + e.getMessage());
      return 2;
    } catch (RuntimeException | Error e) {
      err.println(file + ": internal error, which is no verdict: " + e);
      return 4;
    }
  }
}
