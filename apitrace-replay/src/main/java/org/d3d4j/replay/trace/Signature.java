package org.d3d4j.replay.trace;

import java.util.List;

/**
 * What a trace says once about a struct, enumeration, bit mask or stack frame.
 *
 * @param name a struct's name, or a stack frame as text
 * @param members the names of the members or constants
 * @param values the values of the constants
 * @param size the number of members
 */
record Signature(String name, List<String> members, List<Long> values, int size) {
    Signature(String name, List<String> members, List<Long> values) {
        this(name, members, values, members.size());
    }
}
