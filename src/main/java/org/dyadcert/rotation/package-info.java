/**
 * Merges the rotations of circuits with phase gates. Start at {@link
 * org.dyadcert.rotation.RotationProver}.
 */
@NullMarked
package org.dyadcert.rotation;

import org.jspecify.annotations.NullMarked;
