/** SAP2000 and CSiBridge text models. */
@NullMarked
package org.antochi.exchange.sap;

import org.jspecify.annotations.NullMarked;
