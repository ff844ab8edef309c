package org.d3d4j.replay.cli;

import java.text.MessageFormat;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * Prints the library's warnings as plain lines, without starting {@code java.util.logging}. Only the launcher's jar
 * registers it, so a program that depends on this module keeps its own logging.
 */
public final class TerminalLoggers extends System.LoggerFinder {
    private static volatile @Nullable Terminal terminal;

    /** For the service loader. */
    public TerminalLoggers() {}

    static void sendTo(@Nullable Terminal next) {
        terminal = next;
    }

    @Override
    public System.Logger getLogger(String name, Module module) {
        return new PlainLogger(name);
    }

    private record PlainLogger(String name) implements System.Logger {
        @Override
        public String getName() {
            return name;
        }

        @Override
        public boolean isLoggable(Level level) {
            return level.getSeverity() >= Level.WARNING.getSeverity();
        }

        @Override
        public void log(Level level, @Nullable ResourceBundle bundle, String message, @Nullable Throwable thrown) {
            if (!isLoggable(level)) {
                return;
            }
            String line = thrown == null ? message : message + ": " + thrown;
            Terminal current = terminal;
            if (current != null) {
                current.warn(line);
            } else {
                System.err.println("d3d4j: warning: " + Terminal.sanitise(line));
            }
        }

        @Override
        public void log(Level level, @Nullable ResourceBundle bundle, String format, Object @Nullable ... values) {
            boolean plain = values == null || values.length == 0;
            log(level, bundle, plain ? format : MessageFormat.format(format, values), (Throwable) null);
        }
    }
}
