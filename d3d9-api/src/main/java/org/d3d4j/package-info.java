/**
 * What Direct3D 8 and 9 share: {@link org.d3d4j.IUnknown}, the Win32 types, and the structs that are the same in both.
 *
 * <p>These conventions hold for every mirrored interface:
 *
 * <ul>
 *   <li>Names, values and argument order are native, so Microsoft's reference describes each method.
 *   <li>A method that natively returns only an HRESULT returns it. A method with an out-parameter returns that value
 *       and throws {@link org.d3d4j.D3DException} on failure.
 *   <li>Every failure has a reason in words, logged once to the {@link java.lang.System.Logger} {@code org.d3d4j}.
 *   <li>An object that a method returns carries a new reference, which the caller releases.
 *   <li>A {@link java.nio.ByteBuffer} argument is read from its position as raw bytes and never moved. Structs and
 *       arrays are copied during the call.
 * </ul>
 */
package org.d3d4j;
