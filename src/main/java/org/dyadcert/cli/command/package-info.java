/** One class for each command. */
@NullMarked
package org.dyadcert.cli.command;

import org.jspecify.annotations.NullMarked;
