/**
 * The command line: flags in, library calls, summary out. It holds no geometry and is no API.
 *
 * <p>A new command extends {@code MesherCommand} (from a SOURCE), {@code ChangeCommand} (from a mesh) or {@code
 * Subcommand}, and gets a line in {@code Main}.
 */
@NullMarked
package dev.isolane.cli;

import org.jspecify.annotations.NullMarked;
