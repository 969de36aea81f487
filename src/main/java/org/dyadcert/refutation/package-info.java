/** The file of evidence for "different", and its verifier, which is outside the trusted replay. */
@NullMarked
package org.dyadcert.refutation;

import org.jspecify.annotations.NullMarked;
