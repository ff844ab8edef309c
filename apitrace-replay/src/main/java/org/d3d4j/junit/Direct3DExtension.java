package org.d3d4j.junit;

import java.io.IOException;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;

/** What {@link Direct3DTest} registers. */
final class Direct3DExtension implements ParameterResolver, AfterEachCallback {
    private static final Namespace NAMESPACE = Namespace.create(Direct3DExtension.class);

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        Class<?> type = parameter.getParameter().getType();
        return type == Screen.class || type == IDirect3DDevice9.class || type == IDirect3DDevice8.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        if (context.getTestMethod().isEmpty()) {
            throw new ParameterResolutionException(
                    "a device lasts for one test: take it in a test or in a @BeforeEach method");
        }
        TestRun run = context.getStore(NAMESPACE).get(context.getUniqueId(), TestRun.class);
        if (run == null) {
            run = new TestRun(context, settings(context));
            context.getStore(NAMESPACE).put(context.getUniqueId(), run);
        }
        Class<?> type = parameter.getParameter().getType();
        return type == Screen.class ? new Screen(run) : run.device(type);
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        TestRun run = context.getStore(NAMESPACE).remove(context.getUniqueId(), TestRun.class);
        if (run != null) {
            run.finish(context);
        }
    }

    /** The nearest annotation: the method's, its class's, or that of a class around it. */
    private static Direct3DTest settings(ExtensionContext context) {
        return AnnotationSupport.findAnnotation(context.getElement(), Direct3DTest.class)
                .orElseGet(() -> settings(context.getParent().orElseThrow()));
    }
}
