/** DXF drawings. */
@NullMarked
package org.antochi.exchange.dxf;

import org.jspecify.annotations.NullMarked;
