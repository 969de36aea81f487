/** Readers and writers for users' files. They are trusted when a certificate is tied to files. */
@NullMarked
package org.dyadcert.format;

import org.jspecify.annotations.NullMarked;
