/**
 * Runs one claim from its two files to a checked answer. Start at {@link
 * org.dyadcert.engine.ProofRun}.
 */
@NullMarked
package org.dyadcert.engine;

import org.jspecify.annotations.NullMarked;
