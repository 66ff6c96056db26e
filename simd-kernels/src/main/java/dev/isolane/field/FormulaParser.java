package dev.isolane.field;

import dev.isolane.field.FormulaScanner.Kind;
import dev.isolane.field.FormulaScanner.Token;
import dev.isolane.field.internal.Expr;
import dev.isolane.field.internal.Op;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Require;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Parses the formula language by recursive descent.
 *
 * <pre>
 * formula = { name "=" sum ";" } sum [ ";" ]
 * sum     = product { ("+" | "-") product }
 * product = signed { ("*" | "/") signed }
 * signed  = ("+" | "-") signed | atom [ "^" signed ]
 * atom    = number | name | name "(" sum { "," sum } ")" | "(" sum ")"
 * </pre>
 *
 * <p>Only a bracket makes a name a function's. So values may bear such names, and a new function breaks no formula.
 */
final class FormulaParser {
    /** Keeps the recursion within even a small thread's stack. */
    static final int MAX_DEPTH = 256;

    private static final List<String> BUILT_IN = List.of("x", "y", "z", "h", "pi", "tau");

    private final FormulaScanner scanner;
    private final Map<String, ? extends Number> parameters;
    private final Map<String, Expr> names = new LinkedHashMap<>();
    private Token token;
    private Token following;
    private int depth;

    FormulaParser(String formula, Map<String, ? extends Number> parameters) {
        this.scanner = new FormulaScanner(formula);
        this.parameters = parameters;
        names.put("x", Expr.X);
        names.put("y", Expr.Y);
        names.put("z", Expr.Z);
        names.put("h", Expr.SPACING);
        names.put("pi", Expr.constant(Math.PI));
        names.put("tau", Expr.constant(2 * Math.PI));
        for (Map.Entry<String, ? extends Number> parameter : parameters.entrySet()) {
            addParameter(parameter.getKey(), parameter.getValue().doubleValue());
        }
        token = scanner.next();
        following = scanner.next();
    }

    private void addParameter(String name, double value) {
        if (BUILT_IN.contains(name)) {
            throw new BadInputException("'" + name + "' is built into formulas, and cannot be a parameter");
        }
        names.put(name, Expr.constant(Require.finite("the parameter '" + name + "'", value)));
    }

    Expr parse() {
        while (token.kind() == Kind.NAME && following.is("=")) {
            define();
        }
        Expr result = sum();
        boolean closed = accept(";");
        if (token.kind() != Kind.END) {
            throw unexpected(closed ? "nothing after the result" : "an operator");
        }
        return result;
    }

    private void define() {
        Token name = advance();
        if (BUILT_IN.contains(name.text()) || parameters.containsKey(name.text())) {
            String role = BUILT_IN.contains(name.text()) ? "built in" : "given as a parameter";
            throw scanner.error(name.quoted() + " is " + role + ", and cannot be defined", name.start());
        }
        advance();
        names.put(name.text(), sum());
        if (!accept(";")) {
            throw unexpected("';' after the definition of " + name.quoted() + ", and then a result");
        }
    }

    private Expr sum() {
        Expr sum = product();
        while (token.is("+") || token.is("-")) {
            sum = advance().is("+") ? sum.plus(product()) : sum.minus(product());
        }
        return sum;
    }

    private Expr product() {
        Expr product = signed();
        while (token.is("*") || token.is("/")) {
            product = advance().is("*") ? product.times(signed()) : product.over(signed());
        }
        return product;
    }

    private Expr signed() {
        if (++depth > MAX_DEPTH) {
            throw scanner.error("nested too deeply: the limit is " + MAX_DEPTH + " levels", token.start());
        }
        Expr value = accept("-") ? signed().negated() : accept("+") ? signed() : power();
        depth--;
        return value;
    }

    private Expr power() {
        Expr base = atom();
        if (token.is("²") || token.is("³")) {
            return base.apply(Op.POW, Expr.constant(advance().is("²") ? 2 : 3));
        }
        return accept("^") ? base.apply(Op.POW, signed()) : base;
    }

    private Expr atom() {
        if (token.kind() == Kind.NUMBER) {
            return number(advance());
        }
        if (token.kind() == Kind.NAME) {
            return following.is("(") ? call(advance()) : named(advance());
        }
        if (!accept("(")) {
            throw unexpected("a number, a name or '('");
        }
        Expr inner = sum();
        if (!accept(")")) {
            throw unexpected("an operator or ')'");
        }
        return inner;
    }

    private Expr number(Token number) {
        double value = Double.parseDouble(number.text());
        if (Double.isInfinite(value)) {
            throw scanner.error("the number " + number.quoted() + " is too large", number.start());
        }
        return Expr.constant(value);
    }

    private Expr named(Token name) {
        Expr value = names.get(name.text());
        if (value != null) {
            return value;
        }
        if (FormulaFunctions.names().contains(name.text())) {
            throw scanner.error(name.quoted() + " is a function, and needs arguments in brackets", name.start());
        }
        String suggestion = Spelling.suggestion(name.text(), names.keySet());
        String advice = suggestion.isEmpty() ? "; define it, or give it as a parameter" : suggestion;
        throw scanner.error("unknown name " + name.quoted() + advice, name.start());
    }

    private Expr call(Token name) {
        if (names.containsKey(name.text()) && !FormulaFunctions.names().contains(name.text())) {
            throw unexpected("an operator");
        }
        advance();
        List<Expr> arguments = new ArrayList<>();
        if (!token.is(")")) {
            do {
                arguments.add(sum());
            } while (accept(","));
        }
        if (!accept(")")) {
            throw unexpected("an operator, ',' or ')'");
        }
        try {
            return FormulaFunctions.call(name.text(), arguments);
        } catch (BadInputException e) {
            throw scanner.error(String.valueOf(e.getMessage()), name.start());
        }
    }

    private boolean accept(String symbol) {
        boolean found = token.is(symbol);
        if (found) {
            advance();
        }
        return found;
    }

    private Token advance() {
        Token passed = token;
        token = following;
        following = scanner.next();
        return passed;
    }

    private BadInputException unexpected(String expected) {
        return scanner.error("expected " + expected + ", but found " + token.quoted(), token.start());
    }
}
