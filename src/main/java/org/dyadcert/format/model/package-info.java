/** What a file holds, once it is read. */
@NullMarked
package org.dyadcert.format.model;

import org.jspecify.annotations.NullMarked;
