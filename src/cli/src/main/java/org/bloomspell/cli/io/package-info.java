/** What every command shares: streams, messages, and finding dictionaries. */
@NullMarked
package org.bloomspell.cli.io;

import org.jspecify.annotations.NullMarked;
