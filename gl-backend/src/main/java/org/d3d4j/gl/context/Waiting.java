package org.d3d4j.gl.context;

/** Direct3D calls cannot be abandoned half-way, so an interrupt is kept for the caller to see afterwards. */
final class Waiting {
    interface Wait {
        void run() throws InterruptedException;
    }

    private Waiting() {}

    /** A driver that is still loading when the process ends can crash it. */
    static void beforeExit(Wait wait) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> uninterruptibly(wait), "d3d4j exit"));
    }

    static void uninterruptibly(Wait wait) {
        boolean interrupted = false;
        while (true) {
            try {
                wait.run();
                break;
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
