/** Reads text however it was saved, and writes files whole or not at all. */
@NullMarked
package org.dyadcert.io;

import org.jspecify.annotations.NullMarked;
