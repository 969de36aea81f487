/** The gates that files name, and their spelling in the gates of certificates. */
@NullMarked
package org.dyadcert.format.gates;

import org.jspecify.annotations.NullMarked;
