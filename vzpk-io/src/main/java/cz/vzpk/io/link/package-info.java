/**
 * Supervised links: what is sent, and when it may be believed. Nothing here has a thread or a
 * clock. The format is in docs/protocol.md.
 */
@NullMarked
package cz.vzpk.io.link;

import org.jspecify.annotations.NullMarked;
