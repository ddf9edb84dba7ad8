/** A sample plug-in: an analysis type, a code check and a calculator. It is no design rule. */
@NullMarked
package org.example.struts;

import org.jspecify.annotations.NullMarked;
