package dev.pinion.runtime;

import io.kubeless.Context;
import io.kubeless.Event;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The method that {@code Class.method} names. It takes Kubeless's {@code (Event, Context)} or Qinling's
 * {@code (context, input)}, or the first or none of those. One instance of its class serves all calls.
 */
final class Handler {
    private final Method method;
    private final Class<?>[] parameters;
    private final @Nullable Object instance;
    private final Context context;

    private Handler(Method method, @Nullable Object instance, Context context) {
        this.method = method;
        this.parameters = method.getParameterTypes();
        this.instance = instance;
        this.context = context;
    }

    static Handler load(ClassIndex index, String name, String functionName) throws LoadException {
        int dot = name.lastIndexOf('.');
        if (dot < 0) {
            throw LoadException.code("\"" + name + "\" is not of the form Class.method");
        }
        var className = index.resolve(name.substring(0, dot));
        var env = System.getenv();
        var context = new Context(
                functionName,
                env.getOrDefault("FUNC_TIMEOUT", ""),
                env.getOrDefault("FUNC_RUNTIME", ""),
                env.getOrDefault("FUNC_MEMORY_LIMIT", ""));
        try {
            var type = Class.forName(className);
            var method = find(type, name.substring(dot + 1));
            method.setAccessible(true);
            if (Modifier.isStatic(method.getModifiers())) {
                return new Handler(method, null, context);
            }
            var constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return new Handler(method, constructor.newInstance(), context);
        } catch (ClassNotFoundException e) {
            throw LoadException.code("There is no class " + className + " for the handler " + name);
        } catch (NoSuchMethodException | InstantiationException e) {
            throw LoadException.code(name + " must be static, or its class must have a constructor with no parameters");
        } catch (ReflectiveOperationException | RuntimeException | Error e) {
            OutOfMemory.haltIfCauseOf(e);
            boolean wrapped = e instanceof InvocationTargetException || e instanceof ExceptionInInitializerError;
            var cause = wrapped && e.getCause() != null ? e.getCause() : e;
            cause.printStackTrace();
            throw LoadException.code(index.describe(cause));
        }
    }

    /** Throws what the method throws. */
    @Nullable
    Object call(Event event) throws Throwable {
        var arguments = new Object[parameters.length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = argument(i, event);
        }
        try {
            return method.invoke(instance, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() == null ? e : e.getCause();
        }
    }

    private @Nullable Object argument(int position, Event event) {
        if (parameters[position] == Event.class) {
            return event;
        }
        if (parameters[position] == Context.class) {
            return context;
        }
        if (position == 0 || parameters[0] == Event.class) {
            return new HashMap<>(Map.of(
                    "function-name", context.functionName,
                    "timeout", context.timeout,
                    "runtime", context.runtime,
                    "memory-limit", context.memoryLimit));
        }
        return Json.readAs(event.Data.isEmpty() ? "{}" : event.Data, method.getGenericParameterTypes()[position]);
    }

    private static Method find(Class<?> type, String name) throws LoadException {
        var methods = new ArrayList<>(List.of(type.getDeclaredMethods()));
        methods.addAll(List.of(type.getMethods()));
        methods.removeIf(method -> !method.getName().equals(name));
        if (methods.isEmpty()) {
            throw LoadException.code("The class " + type.getName() + " has no method " + name);
        }
        methods.removeIf(method -> !fits(method.getParameterTypes()));
        // Reflection lists overloads in no fixed order.
        return methods.stream()
                .max(Comparator.comparing((Method method) ->
                                List.of(method.getParameterTypes()).contains(Event.class))
                        .thenComparing(Method::getParameterCount)
                        .thenComparing(Method::toString))
                .orElseThrow(() -> LoadException.code(
                        type.getName() + "." + name + " must take (io.kubeless.Event, io.kubeless.Context)"));
    }

    private static boolean fits(Class<?>[] parameters) {
        return switch (parameters.length) {
            case 0 -> true;
            case 1 -> parameters[0] == Event.class || isContext(parameters[0]);
            case 2 -> isContext(parameters[parameters[0] == Event.class ? 1 : 0]);
            default -> false;
        };
    }

    private static boolean isContext(Class<?> type) {
        return type == Context.class || type.isAssignableFrom(HashMap.class);
    }
}
