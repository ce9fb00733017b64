/** Remote I/O modules, as Modbus TCP shows them. */
@NullMarked
package cz.vzpk.io.modbus;

import org.jspecify.annotations.NullMarked;
