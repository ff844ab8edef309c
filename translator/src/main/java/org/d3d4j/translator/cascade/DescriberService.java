package org.d3d4j.translator.cascade;

import org.d3d4j.spi.StageDescriber;
import org.d3d4j.spi.StageSetup;

/** Lets the API module, which cannot see the translator, describe a live device. */
public final class DescriberService implements StageDescriber {
    public DescriberService() {}

    @Override
    public String describe(StageSetup setup) {
        return new CascadeDescription(setup).toString();
    }
}
