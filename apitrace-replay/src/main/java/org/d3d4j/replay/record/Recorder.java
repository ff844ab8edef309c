package org.d3d4j.replay.record;

import static org.d3d4j.d3d9.D3D9.E_FAIL;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.d3d4j.D3DException;
import org.d3d4j.D3DOptions;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d8.IDirect3D8;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3D9Ex;
import org.d3d4j.spi.Direct3DProvider;
import org.d3d4j.spi.Direct3DRecorder;

/** The service behind {@code D3DOptions.withRecording}. All that a process records to one file forms one trace. */
public final class Recorder implements Direct3DRecorder {
    private static final Map<Path, Recording> RECORDINGS = new HashMap<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Recorder::flushAll, "d3d4j recorder"));
    }

    /** For the service loader. */
    public Recorder() {}

    @Override
    public Direct3DProvider record(Direct3DProvider provider, Path file) {
        return new Direct3DProvider() {
            @Override
            public IDirect3D9 create9(D3DOptions options) {
                return (IDirect3D9) recording(file).start(Entry.D3D9, provider.create9(options));
            }

            @Override
            public IDirect3D9Ex create9Ex(D3DOptions options) {
                return (IDirect3D9Ex) recording(file).start(Entry.D3D9EX, provider.create9Ex(options));
            }

            @Override
            public IDirect3D8 create8(D3DOptions options) {
                return (IDirect3D8) recording(file).start(Entry.D3D8, provider.create8(options));
            }
        };
    }

    /** Writes out the calls so far, so that the file can be read while its objects live. */
    public static void flush(Path file) {
        Recording recording;
        synchronized (Recorder.class) {
            recording = RECORDINGS.get(key(file));
        }
        if (recording != null) {
            recording.flush();
        }
    }

    /** The object whose calls a recording passes on, or the argument if it is not recorded. */
    public static IUnknown unwrap(IUnknown object) {
        RecordedObject recorded = RecordedObject.behind(object);
        return recorded == null ? object : recorded.real();
    }

    private static synchronized Recording recording(Path file) {
        RECORDINGS.values().removeIf(Recording::isAbandoned);
        Recording recording = RECORDINGS.get(key(file));
        if (recording == null) {
            try {
                recording = new Recording(new RecordingFile(key(file)));
            } catch (IOException e) {
                throw new D3DException(E_FAIL, "Cannot record to " + e.getMessage(), e);
            }
            RECORDINGS.put(key(file), recording);
        }
        return recording;
    }

    private static void flushAll() {
        List<Recording> recordings;
        synchronized (Recorder.class) {
            recordings = List.copyOf(RECORDINGS.values());
        }
        recordings.forEach(Recording::flush);
    }

    private static Path key(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
