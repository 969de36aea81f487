package org.dyadcert.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.dyadcert.cli.frame.Console;
import org.dyadcert.cli.frame.Status;

/**
 * What the launcher runs once, to learn which classes belong in its class-data archive. It loads
 * all of ours, and takes small claims through each prover, for the classes of the JDK and of the
 * libraries, and for the lambdas: a class from the archive costs a tenth of one from the jar.
 */
final class Rehearsal {
  private static final String QASM = "OPENQASM 2.0;\ninclude \"qelib1.inc\";\nqreg q[5];\n";

  private final Path folder;
  private final Console console;

  private Rehearsal(Path folder, Console console) {
    this.folder = folder;
    this.console = console;
  }

  /** The one argument is a folder to write in. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Main.configurePicocli();
    try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName().replace('/', '.');
        if (name.startsWith("org.dyadcert.") && name.endsWith(".class")) {
          String type = name.substring(0, name.lastIndexOf('.'));
          Class.forName(type, false, Rehearsal.class.getClassLoader());
        }
      }
    }
    play(Path.of(args[0]), new Console(System.out, System.err, false));
  }

  /** Throws if a command ends otherwise than it should. */
  static void play(Path folder, Console console) throws IOException {
    Rehearsal rehearsal = new Rehearsal(folder, console);
    rehearsal.writeSamples();
    rehearsal.runCommands();
  }

  private void writeSamples() throws IOException {
    write("empty.qasm", QASM);
    write("toffolis.qasm", QASM + "ccx q[0],q[1],q[2];\nh q[1];\nccx q[2],q[1],q[3];\n".repeat(4));
    write("relator.qasm", QASM + "h q[0];\ncx q[0],q[1];\ncx q[1],q[0];\n".repeat(24));
    write("cycle.qasm", QASM + "ccx q[0],q[1],q[2];\nccx q[0],q[2],q[1];\n".repeat(3));
    write(
        "clifford.qasm",
        QASM + "h q[0];\nrz(pi/2) q[0];\ncx q[0],q[1];\nrz(0.785398163397448) q[4];\n".repeat(24));
    write("sum.qc", ".v a b c d\n.i a b c\nBEGIN\ntof a b d\ntof a b\ntof b c d\ntof b c\nEND\n");
    write(
        "sum.real",
        ".numvars 4\n.variables a b c d\n.begin\nt3 a b d\nt3 a c d\nt3 b c d\nt2 a c\nt2 b c\n.end\n");
    write("left.word", "n = 6\nK[1,2,3,4] K[2,4,5,6]\n");
    write("right.word", "n = 6\nK[3,4,5,6] K[1,2,3,5]\n");
    write("claims.tsv", "left\tright\texpect\ncycle.qasm\tempty.qasm\tequal\n");
  }

  private void runCommands() {
    run(Status.OK, "optimize @toffolis.qasm -o @small.qc --gates clifford+t");
    run(Status.OK, "prove @toffolis.qasm @small.qc -o @proof.json --timeout 60");
    run(Status.OK, "check @proof.json --left @toffolis.qasm --right @small.qc");
    run(Status.OK, "prove @relator.qasm @empty.qasm --up-to-sign --json");
    run(Status.OK, "prove @clifford.qasm @empty.qasm --up-to-phase");
    run(Status.OK, "prove @sum.qc @sum.real --ancillas 3 --measured 2,3");
    run(Status.OK, "prove @left.word @right.word -o @proof.json");
    run(Status.OK, "audit @claims.tsv");
    run(Status.NEGATIVE, "prove @toffolis.qasm @empty.qasm --refutation @evidence.json");
    run(Status.NEGATIVE, "prove @small.qc @empty.qasm --up-to-phase");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  /** A word that starts with @ names a file in the folder. */
  private void run(int status, String line) {
    String[] args = line.split(" ", -1);
    for (int i = 0; i < args.length; i++) {
      args[i] = args[i].startsWith("@") ? folder.resolve(args[i].substring(1)).toString() : args[i];
    }
    if (Main.run(args, console) != status) {
      throw new IllegalStateException("\"" + line + "\" did not end with the status " + status);
    }
  }
}
