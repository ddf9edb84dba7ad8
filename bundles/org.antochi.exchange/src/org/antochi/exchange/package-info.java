/** What the importers share. */
@NullMarked
package org.antochi.exchange;

import org.jspecify.annotations.NullMarked;
