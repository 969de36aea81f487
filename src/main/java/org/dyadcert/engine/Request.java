package org.dyadcert.engine;

import org.dyadcert.circuit.Relaxation;
import org.dyadcert.word.lemmas.WordProver;

/**
 * What the caller asks of two files.
 *
 * @param allowed how far the claim may fall short of strict equality
 * @param wireMap how RIGHT's wires are renumbered; "" for not at all
 * @param asMarked whether the files' marks make the claim
 * @param strategy how words are proved equal
 */
public record Request(
    Relaxation allowed, String wireMap, boolean asMarked, WordProver.Factory strategy) {}
