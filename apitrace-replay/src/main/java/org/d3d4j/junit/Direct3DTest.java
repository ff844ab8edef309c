package org.d3d4j.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives each test of a class, or one test, a new headless device.
 *
 * <pre>{@code
 * @Direct3DTest
 * class WallTest {
 *     @Test
 *     void isLit(IDirect3DDevice9 device, Screen screen) {
 *         new Wall(device).drawAndRelease();
 *         screen.assertPixel(128, 128, 0xff804020, 1);
 *         screen.assertGolden("wall");
 *     }
 * }
 * }</pre>
 *
 * <p>A test and its {@code @BeforeEach} and {@code @AfterEach} methods may take a {@link Screen}, and an {@code
 * IDirect3DDevice9} or an {@code IDirect3DDevice8}. The device has a D3DFMT_A8R8G8B8 back buffer cleared to opaque black, a
 * D3DFMT_D24S8 depth buffer (D3DFMT_D16 if the profile has none) cleared to 1, and the default state. The extension releases
 * it, and fails the test if any object is still held by then.
 *
 * <p>A test that fails leaves its last picture and a capture of all its calls in a folder of its own. These JUnit
 * configuration parameters, which may also be system properties, are read:
 *
 * <ul>
 *   <li>{@code d3d4j.goldens}: the folder of the golden images; by default {@code src/test/goldens}.
 *   <li>{@code d3d4j.update}: {@code true} writes the golden images that are missing or differ, in place of failing.
 *   <li>{@code d3d4j.failures}: where failed tests leave their files; by default {@code target/d3d4j}.
 * </ul>
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(Direct3DExtension.class)
@SuppressWarnings("exports") // JUnit is optional, and only JUnit reads the extension that is named here.
public @interface Direct3DTest {
    /** The width of the back buffer. */
    int width() default 256;

    /** The height of the back buffer. */
    int height() default 256;

    /** The name of a caps profile or the path of its file; by default, what the system property {@code d3d4j.profile} says. */
    String profile() default "";

    /** Whether a call that fails throws, and so fails the test, in place of returning its HRESULT. */
    boolean strict() default false;
}
