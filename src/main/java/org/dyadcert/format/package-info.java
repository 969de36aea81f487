/** Chooses the reader or the writer for a file. */
@NullMarked
package org.dyadcert.format;

import org.jspecify.annotations.NullMarked;
