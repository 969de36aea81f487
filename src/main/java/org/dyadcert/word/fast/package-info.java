/** The fast strategy for words, which contracts the loop that two equal words make. */
@NullMarked
package org.dyadcert.word.fast;

import org.jspecify.annotations.NullMarked;
