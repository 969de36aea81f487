/** The command line. It uses only the public API. */
@NullMarked
package org.dyadcert.cli;

import org.jspecify.annotations.NullMarked;
