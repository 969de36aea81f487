/**
 * Decides which wire of one file is which of the other: by position, by a map, or by the files'
 * marks. Start at {@link org.dyadcert.matching.MatchedPair}. It makes the claim that a certificate
 * is tied to, so it is trusted.
 */
@NullMarked
package org.dyadcert.matching;

import org.jspecify.annotations.NullMarked;
