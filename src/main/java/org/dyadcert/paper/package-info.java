/**
 * The completeness proof of Li, Ross and Selinger, lemma by lemma, as derivations. It never calls
 * the fast strategy. The checker replays every step that is made here.
 */
@NullMarked
package org.dyadcert.paper;

import org.jspecify.annotations.NullMarked;
