/**
 * The trusted checker. It replays a certificate by substituting, comparing and splicing: it never
 * searches and never multiplies matrices. It uses the JDK and jackson-core, and nothing of ours.
 *
 * <p>To audit it, read in this order:
 *
 * <ol>
 *   <li>the word kernel: {@code Numbers}, {@code Term}, {@code Axiom}, {@code Tape}, {@code
 *       Replay}, {@code WordReplay};
 *   <li>the circuit layer: {@code Gates}, {@code CircuitReplay}, {@code CircuitTape}, {@code
 *       Lowering}, {@code Halving};
 *   <li>the way in: {@code Json}, {@code Fields}, {@code CertificateReader}, {@code WholeGzip},
 *       {@link org.dyadcert.check.Checker}.
 * </ol>
 */
@NullMarked
package org.dyadcert.check;

import org.jspecify.annotations.NullMarked;
