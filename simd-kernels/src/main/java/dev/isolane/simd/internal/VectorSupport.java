package dev.isolane.simd.internal;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;

/** The one place that decides whether the Vector API pays on this JVM. Asking takes some milliseconds, once. */
public final class VectorSupport {
    private static final String MODULE = "jdk.incubator.vector";
    private static final String MODULE_LOADING = "jdk.internal.module";
    private static final int C2_TIER = 4;
    private static final int LEAST_BITS = 128;

    /** There, C2 lacks some operations on shorter vectors. */
    private static final int LEAST_BITS_ON_X86 = 256;

    private static final Optional<String> OBSTACLE = findObstacle();

    private VectorSupport() {}

    /** Returns why the vector kernels cannot be used, if so. */
    public static Optional<String> obstacle() {
        return OBSTACLE;
    }

    /** Returns the vector width. Only to be called when there is no obstacle. */
    public static int bits() {
        return Lanes.bits();
    }

    private static Optional<String> findObstacle() {
        Optional<Module> module = ModuleLayer.boot().findModule(MODULE).or(VectorSupport::loadLate);
        if (module.isEmpty()) {
            return Optional.of("the JVM was started without --add-modules jdk.incubator.vector");
        }
        VectorSupport.class.getModule().addReads(module.get());
        try {
            return findCompilerObstacle();
        } catch (IllegalArgumentException | LinkageError | SecurityException e) {
            return Optional.of("this JVM does not tell whether it compiles vector code");
        }
    }

    /**
     * Loads the module as the JDK's own agents load theirs, if the host has granted that. The command line does, since a
     * JVM that starts with an incubator module cannot use its archived modules, and takes twice as long to start.
     */
    private static Optional<Module> loadLate() {
        if (!Object.class.getModule().isExported(MODULE_LOADING, VectorSupport.class.getModule())) {
            return Optional.empty();
        }
        try {
            Method load = Class.forName(MODULE_LOADING + ".Modules").getMethod("loadModule", String.class);
            return Optional.of((Module) load.invoke(null, MODULE));
        } catch (ReflectiveOperationException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> findCompilerObstacle() {
        // Only C2 turns vector calls into instructions; elsewhere they are a hundred times slower than scalar code.
        boolean stopsEarly = isOn("TieredCompilation") && Integer.parseInt(option("TieredStopAtLevel")) < C2_TIER;
        if (stopsEarly
                || !isOn("UseCompiler")
                || System.getProperty("java.vm.info", "").contains("emulated-client")) {
            return Optional.of("the C2 compiler is off");
        }
        if (usesGraal()) {
            return Optional.of("the JIT is Graal, not C2");
        }
        if (!isOn("UseFMA")) {
            return Optional.of("the processor has no fused multiply-add");
        }
        boolean isX86 = List.of("amd64", "x86_64").contains(System.getProperty("os.arch"));
        if (isX86 && Integer.parseInt(option("UseAVX")) < 2) {
            return Optional.of("the processor has no AVX2");
        }
        int leastBits = isX86 ? LEAST_BITS_ON_X86 : LEAST_BITS;
        if (Integer.parseInt(option("MaxVectorSize")) * Byte.SIZE < leastBits) {
            return Optional.of("vectors are narrower than " + leastBits + " bits");
        }
        return Optional.empty();
    }

    private static boolean usesGraal() {
        try {
            return isOn("UseJVMCICompiler");
        } catch (IllegalArgumentException hidden) {
            // The flag is experimental, and shows only where it has been unlocked.
            return false;
        }
    }

    private static boolean isOn(String name) {
        return Boolean.parseBoolean(option(name));
    }

    private static String option(String name) {
        return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                .getVMOption(name)
                .getValue();
    }
}
