/** What Rewind knows of the JDK. The rewriter, the weaver and the audit all ask here, so they agree. */
@NullMarked
package dev.rewind.transformer.internal.jdk;

import org.jspecify.annotations.NullMarked;
