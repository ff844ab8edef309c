package org.d3d4j.translator.cascade;

/**
 * What one active stage does, after every rule for missing textures and undefined states.
 *
 * @param alpha the same as {@code color} when that is DOTPRODUCT3, which writes both
 * @param samples whether a texture is bound and its texel matters; if not, the texel is opaque black
 * @param premodulatesColor whether the colour of this stage's CURRENT arguments is multiplied by its texel
 * @param premodulatesAlpha likewise for their alpha
 */
public record Stage(
        int index,
        Combine color,
        Combine alpha,
        boolean writesTemp,
        boolean samples,
        boolean premodulatesColor,
        boolean premodulatesAlpha) {

    public Combine half(Channel channel) {
        return channel == Channel.COLOR ? color : alpha;
    }

    boolean uses(int source) {
        return color.uses(source) || alpha.uses(source);
    }

    boolean premodulates() {
        return premodulatesColor || premodulatesAlpha;
    }
}
