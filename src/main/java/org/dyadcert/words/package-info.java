/** The fast strategy for words: contracts a loop of states, one column at a time. */
@NullMarked
package org.dyadcert.words;

import org.jspecify.annotations.NullMarked;
