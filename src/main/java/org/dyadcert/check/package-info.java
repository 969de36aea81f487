/**
 * The trusted checker. It replays a certificate by substituting, comparing and splicing: it never
 * searches and never multiplies matrices. It uses the JDK and jackson-core, and nothing of ours.
 *
 * <p>To audit it, read in this order:
 *
 * <ol>
 *   <li>the word kernel: {@code Letter}, {@code Relations}, {@code Step}, {@code Tape}, {@code
 *       Replay}, {@code WordReplay};
 *   <li>the circuit layer: {@code Gate}, {@code Lowering}, {@code CircuitReplay};
 *   <li>the way in: {@code Json}, {@code StepReader}, {@code CertificateReader}, {@link
 *       org.dyadcert.check.Checker}.
 * </ol>
 */
@NullMarked
package org.dyadcert.check;

import org.jspecify.annotations.NullMarked;
