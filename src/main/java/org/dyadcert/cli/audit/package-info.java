/** The audit command, which settles a table of claims. */
@NullMarked
package org.dyadcert.cli.audit;

import org.jspecify.annotations.NullMarked;
