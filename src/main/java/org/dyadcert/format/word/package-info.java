/** Words as text. */
@NullMarked
package org.dyadcert.format.word;

import org.jspecify.annotations.NullMarked;
