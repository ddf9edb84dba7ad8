/** Forces and curves from CSV files and workbooks. */
@NullMarked
package org.antochi.exchange.table;

import org.jspecify.annotations.NullMarked;
