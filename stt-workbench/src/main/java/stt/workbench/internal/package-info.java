/** The server of the workbench: its guards, its files, its jobs, and the JSON that its page draws. */
@NullMarked
package stt.workbench.internal;

import org.jspecify.annotations.NullMarked;
