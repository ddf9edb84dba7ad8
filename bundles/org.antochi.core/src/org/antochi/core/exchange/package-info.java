/** What import and export need of the analysis model. */
@NullMarked
package org.antochi.core.exchange;

import org.jspecify.annotations.NullMarked;
