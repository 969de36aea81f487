/** The formats of reversible logic: .qc, .tfc and .real. */
@NullMarked
package org.dyadcert.format.revlib;

import org.jspecify.annotations.NullMarked;
