/** Text and pages for people: explanations of verdicts and of certificates. */
@NullMarked
package org.dyadcert.report;

import org.jspecify.annotations.NullMarked;
