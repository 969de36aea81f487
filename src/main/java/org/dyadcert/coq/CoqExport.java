package org.dyadcert.coq;

import java.util.List;
import org.dyadcert.check.Checker;
import org.dyadcert.check.Claim;
import org.dyadcert.circuit.Relaxation;
import org.dyadcert.limits.Budget;
import org.dyadcert.proof.Proof;

/**
 * Writes one self-contained Coq file: the development, and then for each certificate its data and
 * its theorem. Lemmas go by number, so no name or note of a certificate reaches the file.
 */
public final class CoqExport {
  /**
   * A certificate, read twice.
   *
   * @param verified what the checker found, which the theorem states
   * @param proof what the loader found, which proves it
   */
  public record Exported(Checker.Verified verified, Proof proof) {}

  private CoqExport() {}

  /**
   * One certificate's theorem is called claim; several are claim_1, claim_2 and so on.
   *
   * @throws IllegalStateException if a proof is of another claim than the one that was verified
   */
  public static String of(List<Exported> certificates, Budget budget) {
    StringBuilder text = new StringBuilder();
    text.append("(* Written by dyadcert. To audit it, read the first two parts,")
        .append(" and the theorems named claim with their sides. *)\n")
        .append(Development.text());
    for (int i = 0; i < certificates.size(); i++) {
      Claim claim = certificates.get(i).verified().claim();
      Proof proof = certificates.get(i).proof();
      if (!isAbout(proof, claim)) {
        throw new IllegalStateException(
            "the proof that was loaded is not of the claim that was verified: "
                + claim.statement());
      }
      String name = certificates.size() == 1 ? "claim" : "claim_" + (i + 1);
      text.append(theorem(name, claim, proof, budget));
    }
    return text.toString();
  }

  private static boolean isAbout(Proof proof, Claim claim) {
    if (proof instanceof Proof.OfWords words) {
      return claim.equals(
          new Claim.Words(
              words.claim().n(),
              words.claim().left().toString(),
              words.claim().right().toString()));
    }
    Proof.OfCircuits circuits = (Proof.OfCircuits) proof;
    int wires = circuits.left().wires();
    return ((claim instanceof Claim.Circuits plain && plain.wires() == wires)
            || (claim instanceof Claim.GeneralCircuits general && general.wires() == wires))
        && circuits.left().toString().equals(claim.left())
        && circuits.right().toString().equals(claim.right())
        && circuits.relaxation().equals(Relaxation.of(claim));
  }

  /** The part of the file for one claim. Coq refuses it unless the proof is of that claim. */
  static String theorem(String name, Claim claim, Proof proof, Budget budget) {
    StringBuilder text = new StringBuilder("\n(** * A certificate, and what it proves *)\n\n");
    Definitions definitions = new Definitions(text, name, budget);
    String bytes = definitions.packed("proof", ProofEncoder.encode(proof, budget));
    Statement statement = Statement.of(claim, definitions);
    String reader = proof instanceof Proof.OfWords ? "read_word_proof" : "read_circuit_proof";
    return text.append("\nTheorem " + name + " : " + statement.proposition() + ".\n")
        .append("Proof.\n  refine (" + statement.soundness().replace("\n", "\n  "))
        .append(" (decode " + reader + " " + bytes + ") _).\n")
        .append("  vm_cast_no_check (eq_refl true).\nQed.\n")
        .append("Print Assumptions " + name + ".\n")
        .toString();
  }
}
