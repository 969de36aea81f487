/** What a stage is given, and what it answers. */
@NullMarked
package org.dyadcert.prove.goal;

import org.jspecify.annotations.NullMarked;
