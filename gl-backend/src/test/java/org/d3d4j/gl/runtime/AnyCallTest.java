package org.d3d4j.gl.runtime;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.d3d4j.D3DException;
import org.d3d4j.IUnknown;
import org.d3d4j.Struct;
import org.d3d4j.d3d9.IDirect3D9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.gl.testing.Scene;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls random methods of a device and its objects with odd arguments. Only the documented exceptions may come out. */
class AnyCallTest {
    private static final int CALLS = Integer.getInteger("anycall.calls", 6000);
    private static final int[] ODD_INTS = {
        -1, 8, 16, 21, 22, 64, 75, 101, 255, 256, 0x102, 0x144, 1 << 30, Integer.MAX_VALUE, Integer.MIN_VALUE
    };
    private static final float[] FLOATS = {0, 1, -1, 0.5f, 1e30f, Float.NaN, Float.POSITIVE_INFINITY};

    private final List<IUnknown> held = new ArrayList<>();
    private final Map<Class<?>, List<Method>> methods = new HashMap<>();
    private Random random = new Random(0);

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    @Timeout(600)
    void theDeviceSurvivesAndStillDraws(int seed) throws ReflectiveOperationException {
        random = new Random(seed + Integer.getInteger("anycall.seed", 0));
        try (Scene scene = new Scene()) {
            for (int call = 0; call < CALLS; call++) {
                if (call % 500 == 0) {
                    startAgain(scene);
                }
                call(random.nextInt(4) > 0 || held.isEmpty() ? scene.device : held.get(random.nextInt(held.size())));
            }
            startAgain(scene);
            scene.quad(0xff00ff00);
            scene.assertCenter(0xff00ff00);
            held.forEach(IUnknown::Release);
        }
    }

    private void startAgain(Scene scene) {
        held.forEach(IUnknown::Release);
        held.clear();
        IDirect3DDevice9 device = scene.device;
        assertEquals(D3D_OK, device.Reset(Scene.parameters()));
        device.SetRenderState(D3DRS_LIGHTING, FALSE);
        device.SetFVF(D3DFVF_XYZ | D3DFVF_TEX1);
        scene.clear(0);
        held.add(device.CreateVertexBuffer(256, 0, D3DFVF_XYZRHW, D3DPOOL_DEFAULT));
        held.add(device.CreateIndexBuffer(64, 0, D3DFMT_INDEX16, D3DPOOL_MANAGED));
        held.add(device.CreateTexture(8, 8, 0, D3DUSAGE_RENDERTARGET, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT));
        held.add(device.CreateCubeTexture(8, 0, 0, D3DFMT_DXT1, D3DPOOL_MANAGED));
        held.add(device.CreateVolumeTexture(4, 4, 4, 0, 0, D3DFMT_L8, D3DPOOL_MANAGED));
        held.add(device.CreateOffscreenPlainSurface(64, 64, D3DFMT_A8R8G8B8, D3DPOOL_SYSTEMMEM));
        held.add(device.CreateQuery(D3DQUERYTYPE_OCCLUSION));
    }

    private void call(IUnknown object) throws ReflectiveOperationException {
        List<Method> candidates = methods.computeIfAbsent(object.getClass(), AnyCallTest::apiMethods);
        Method method = candidates.get(random.nextInt(candidates.size()));
        Object[] arguments = new Object[method.getParameterCount()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = value(method.getParameterTypes()[i]);
        }
        try {
            Object result = method.invoke(object, arguments);
            result = result instanceof IDirect3DDevice9.StreamSource source ? source.pStreamData() : result;
            if (result instanceof IDirect3DDevice9 || result instanceof IDirect3D9) {
                ((IUnknown) result).Release();
            } else if (result instanceof IUnknown created) {
                held.add(created);
            }
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof D3DException)) {
                throw new AssertionError(method.getName() + Arrays.deepToString(arguments), e.getCause());
            }
        }
    }

    /** Leaves out what would upset the test's own counts. */
    private static List<Method> apiMethods(Class<?> type) {
        Set<Method> found = new HashSet<>();
        for (Class<?> level = type; level != null; level = level.getSuperclass()) {
            for (Class<?> api : level.getInterfaces()) {
                if (api.getSimpleName().startsWith("IDirect3D")) {
                    found.addAll(List.of(api.getMethods()));
                }
            }
        }
        return found.stream()
                .filter(method -> method.getDeclaringClass() != IUnknown.class
                        && !method.getName().contains("PrivateData"))
                .sorted(Comparator.comparing(Method::toString))
                .toList();
    }

    private @Nullable Object value(Class<?> type) throws ReflectiveOperationException {
        if (type == int.class) {
            int kind = random.nextInt(8);
            return kind < 5
                    ? random.nextInt(5)
                    : kind == 5 ? random.nextInt(210) : ODD_INTS[random.nextInt(ODD_INTS.length)];
        } else if (type == float.class) {
            return FLOATS[random.nextInt(FLOATS.length)];
        } else if (type == long.class) {
            return random.nextLong();
        } else if (type == boolean.class) {
            return random.nextBoolean();
        } else if (type == short.class) {
            return (short) (random.nextInt(9) - 1);
        } else if (type == Class.class) {
            return IUnknown.class;
        } else if (type == ByteBuffer.class) {
            byte[] bytes = new byte[random.nextInt(200)];
            random.nextBytes(bytes);
            return ByteBuffer.wrap(bytes).position(bytes.length / 8);
        } else if (type.isArray()) {
            Object array =
                    Array.newInstance(type.getComponentType(), random.nextInt(4) == 0 ? 256 : random.nextInt(20));
            for (int i = 0; i < Array.getLength(array); i++) {
                Array.set(array, i, value(type.getComponentType()));
            }
            return array;
        } else if (Struct.class.isAssignableFrom(type)) {
            return fill(type.getConstructor().newInstance());
        }
        List<IUnknown> fitting = held.stream().filter(type::isInstance).toList();
        return fitting.isEmpty() || random.nextInt(8) == 0 ? null : fitting.get(random.nextInt(fitting.size()));
    }

    private Object fill(Object struct) throws ReflectiveOperationException {
        for (Field field : struct.getClass().getFields()) {
            if (!Modifier.isFinal(field.getModifiers())) {
                field.set(struct, value(field.getType()));
            } else if (field.get(struct) instanceof Struct inner) {
                fill(inner);
            }
        }
        return struct;
    }
}
