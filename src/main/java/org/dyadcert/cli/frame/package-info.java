/** What every command needs: its syntax, its arguments, its output and its exit status. */
@NullMarked
package org.dyadcert.cli.frame;

import org.jspecify.annotations.NullMarked;
