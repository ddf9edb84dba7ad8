/** Scripts for OpenSeesPy. */
@NullMarked
package org.antochi.exchange.opensees;

import org.jspecify.annotations.NullMarked;
