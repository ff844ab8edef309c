package org.d3d4j.translator.draw;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.d3d4j.translator.binding.BoundDeclaration;
import org.d3d4j.translator.binding.VertexFormat;
import org.d3d4j.translator.state.DeviceState;
import org.d3d4j.translator.state.Dirty;
import org.jspecify.annotations.Nullable;

/** Follows the bound declaration, and which of its streams have no buffer. Equal formats share their inputs. */
final class Declarations {
    private final DeviceState state;
    private final Map<BoundDeclaration, VertexInputs> byDeclaration = new WeakHashMap<>();
    private final Map<String, VertexInputs> byContent = new HashMap<>();
    private @Nullable VertexInputs declared;
    private @Nullable VertexInputs current;
    private int unboundStreams;

    Declarations(DeviceState state) {
        this.state = state;
    }

    VertexInputs current() {
        return Objects.requireNonNull(current);
    }

    /** Returns null with no declaration. Marks the program dirty when the inputs change. */
    @Nullable
    VertexInputs update(boolean userMemory) {
        boolean changed = (state.dirty & Dirty.DECLARATION) != 0;
        if (changed) {
            BoundDeclaration declaration = state.declaration;
            declared = declaration == null ? null : inputsOf(declaration);
        }
        VertexInputs all = declared;
        if (all == null) {
            return null;
        }
        int unbound = 0;
        for (int streams = all.streams & (userMemory ? ~1 : ~0); streams != 0; streams &= streams - 1) {
            if (state.streams[Integer.numberOfTrailingZeros(streams)] == null) {
                unbound |= Integer.lowestOneBit(streams);
            }
        }
        if (changed || unbound != unboundStreams) {
            unboundStreams = unbound;
            VertexInputs inputs = unbound == 0 ? all : without(all, unbound);
            if (inputs != current) {
                current = inputs;
                state.dirty |= Dirty.PROGRAM;
            }
        }
        return current;
    }

    private VertexInputs inputsOf(BoundDeclaration declaration) {
        VertexInputs inputs = byDeclaration.get(declaration);
        if (inputs == null) {
            inputs = intern(declaration.format(), 0);
            byDeclaration.put(declaration, inputs);
        }
        return inputs;
    }

    private VertexInputs without(VertexInputs all, int streams) {
        if (all.reduced == null || all.reduced.unboundStreams != streams) {
            all.reduced = intern(all.format, streams);
        }
        return all.reduced;
    }

    private VertexInputs intern(VertexFormat format, int unbound) {
        StringBuilder content = new StringBuilder().append(unbound);
        for (VertexFormat.Element element : format.elements()) {
            content.append(element.semantic())
                    .append(' ')
                    .append(element.stream())
                    .append(' ');
            content.append(element.offset()).append(' ').append(element.type()).append(';');
        }
        VertexInputs inputs = byContent.get(content.toString());
        if (inputs == null) {
            inputs = new VertexInputs(byContent.size() + 1, format, unbound);
            byContent.put(content.toString(), inputs);
        }
        return inputs;
    }
}
