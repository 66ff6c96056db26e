package dev.isolane.field;

import dev.isolane.field.internal.Expr;
import dev.isolane.field.internal.Noise;
import dev.isolane.field.internal.Op;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Require;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The functions of the formula language, which the Java builder calls too. */
final class FormulaFunctions {
    private static final String MORE = "...";
    private static final String OPTIONAL = "?";

    /** Each function's parameters. Their names also say which constant values make sense: see {@link #check}. */
    private static final Map<String, List<String>> PARAMETERS = new LinkedHashMap<>();

    static {
        declare("sin cos tan asin acos atan tanh exp log sqrt abs floor", "v");
        declare("atan2", "y x");
        declare("pow", "base exponent");
        declare("mod", "v divisor");
        declare("hypot min max", "a b ...");
        declare("clamp", "v low high");
        declare("noise", "x y z seed?");
        declare("sphere", "radius");
        declare("box", "side side side");
        declare("cylinder", "radius height");
        declare("capsule", "radius length");
        declare("torus", "radius radius");
        declare("plane", "nx ny nz");
        declare("gyroid primitive diamond neovius lidinoid iwp frd fischer_koch_s", "period");
        declare("cubic_struts bcc_struts octet kelvin diamond_struts", "period radius");
        declare("union intersection", "f g ...");
        declare("difference", "f g");
        declare("smooth_union smooth_intersection smooth_difference", "f g blend");
        declare("offset", "f distance");
        declare("shell", "f thickness");
        declare("translate", "f dx dy dz");
        declare("rotate", "f ax ay az degrees");
        declare("scale", "f factor");
        declare("repeat", "f px py pz");
        declare("normalize", "f");
    }

    private FormulaFunctions() {}

    private static void declare(String names, String parameters) {
        for (String name : names.split(" ", -1)) {
            PARAMETERS.put(name, List.of(parameters.split(" ", -1)));
        }
    }

    static Set<String> names() {
        return PARAMETERS.keySet();
    }

    static Expr call(String name, List<Expr> arguments) {
        List<String> parameters = PARAMETERS.get(name);
        if (parameters == null) {
            throw new BadInputException("unknown function '" + name + "'" + Spelling.suggestion(name, names()));
        }
        String signature = name + "(" + String.join(", ", parameters) + ")";
        String last = parameters.get(parameters.size() - 1);
        int least = last.equals(MORE) || last.endsWith(OPTIONAL) ? parameters.size() - 1 : parameters.size();
        if (arguments.size() < least || (arguments.size() > parameters.size() && !last.equals(MORE))) {
            throw new BadInputException(
                    signature + " cannot take " + arguments.size() + " argument" + (arguments.size() == 1 ? "" : "s"));
        }
        try {
            for (int position = 0; position < least; position++) {
                check(parameters.get(position), arguments.get(position));
            }
            return build(name, arguments);
        } catch (BadInputException e) {
            throw new BadInputException("in " + signature + ", " + e.getMessage(), e);
        }
    }

    private static void check(String parameter, Expr argument) {
        if (!argument.isConstant()) {
            return;
        }
        double value = argument.value();
        switch (parameter) {
            case "period", "factor" -> Require.positive("the " + parameter, value);
            case "radius", "side", "height", "length", "blend", "thickness", "px", "py", "pz" -> {
                if (!(value >= 0)) {
                    throw new BadInputException("'" + parameter + "' must be zero or more, not " + value);
                }
            }
            case "dx", "dy", "dz", "ax", "ay", "az", "nx", "ny", "nz", "degrees", "distance" ->
                Require.finite("'" + parameter + "'", value);
            default -> {}
        }
    }

    private static Expr build(String name, List<Expr> all) {
        Expr first = all.get(0);
        Expr last = all.get(all.size() - 1);
        return switch (name) {
            case "atan2", "pow", "mod" -> first.apply(opNamed(name), last);
            case "hypot" -> Distances.length(all);
            case "min", "union" -> fold(Op.MIN, all);
            case "max", "intersection" -> fold(Op.MAX, all);
            case "clamp" -> first.max(all.get(1)).min(last);
            case "noise" -> Expr.call(new Noise(all.size() == 3 ? 0 : seed(last)), first, all.get(1), all.get(2));
            case "sphere" -> Distances.sphere(first);
            case "box" -> Distances.box(first, all.get(1), last);
            case "cylinder" -> Distances.cylinder(first, last);
            case "capsule" -> Distances.capsule(first, last);
            case "torus" -> Distances.torus(first, last);
            case "plane" -> Distances.plane(all);
            case "gyroid" -> new PeriodicSurfaces(first).gyroid();
            case "primitive" -> new PeriodicSurfaces(first).primitive();
            case "diamond" -> new PeriodicSurfaces(first).diamond();
            case "neovius" -> new PeriodicSurfaces(first).neovius();
            case "lidinoid" -> new PeriodicSurfaces(first).lidinoid();
            case "iwp" -> new PeriodicSurfaces(first).iwp();
            case "frd" -> new PeriodicSurfaces(first).frd();
            case "fischer_koch_s" -> new PeriodicSurfaces(first).fischerKochS();
            case "cubic_struts" -> new StrutLattices(first, last).cubic();
            case "bcc_struts" -> new StrutLattices(first, last).bodyCentred();
            case "octet" -> new StrutLattices(first, last).octet();
            case "kelvin" -> new StrutLattices(first, last).kelvin();
            case "diamond_struts" -> new StrutLattices(first, last).diamond();
            case "difference" -> first.max(last.negated());
            case "smooth_union" -> Transforms.smoothUnion(first, all.get(1), last);
            case "smooth_intersection" -> Transforms.smoothIntersection(first, all.get(1), last);
            case "smooth_difference" ->
                Transforms.smoothIntersection(first, all.get(1).negated(), last);
            case "offset" -> first.minus(last);
            case "shell" -> first.abs().minus(last.times(0.5));
            case "translate" -> Transforms.translate(first, all.subList(1, 4));
            case "rotate" -> Transforms.rotate(first, all.subList(1, 4), last);
            case "scale" -> Transforms.scale(first, last);
            case "repeat" -> Transforms.repeat(first, all.subList(1, 4));
            case "normalize" -> Transforms.normalize(first);
            default -> first.apply(opNamed(name));
        };
    }

    private static Op opNamed(String name) {
        return Op.valueOf(name.toUpperCase(Locale.ROOT));
    }

    private static Expr fold(Op op, List<Expr> all) {
        Expr result = all.get(0);
        for (Expr next : all.subList(1, all.size())) {
            result = result.apply(op, next);
        }
        return result;
    }

    private static long seed(Expr seed) {
        if (!seed.isConstant() || seed.value() % 1 != 0) {
            throw new BadInputException("the seed must be a constant whole number");
        }
        return (long) seed.value();
    }
}
