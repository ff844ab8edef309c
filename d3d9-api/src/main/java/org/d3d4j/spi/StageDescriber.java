package org.d3d4j.spi;

/** The service behind {@link org.d3d4j.TextureStages}. */
public interface StageDescriber {
    String describe(StageSetup setup);
}
