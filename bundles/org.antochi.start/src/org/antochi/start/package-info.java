/** Starts the product. */
@NullMarked
package org.antochi.start;

import org.jspecify.annotations.NullMarked;
