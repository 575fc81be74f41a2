package kazami.server.cli;

import static kazami.server.request.SharedParameters.LANG;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.server.request.Parameter;
import kazami.server.request.Request;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A route's parameters as flags: {@code minSpeed} is {@code --minSpeed} or {@code --min-speed}. */
final class Flags {
    private Flags() {}

    static void addTo(CommandSpec command, List<Parameter> parameters) {
        // Every command has --lang already.
        for (Parameter parameter :
                parameters.stream().filter(one -> !one.equals(LANG)).toList()) {
            String kebab = parameter.key().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
            OptionSpec.Builder option = OptionSpec.builder(Stream.of("--" + parameter.key(), "--" + kebab)
                            .distinct()
                            .toArray(String[]::new))
                    .description(parameter.help());
            if (parameter.label().isEmpty()) {
                option.type(boolean.class);
            } else {
                option.paramLabel(parameter.label()).type(parameter.repeatable() ? String[].class : String.class);
            }
            command.addOption(option.build());
        }
    }

    static Request read(CommandSpec command, List<Parameter> parameters) {
        Map<String, List<String>> values = new HashMap<>();
        for (Parameter parameter : parameters) {
            Object value = command.findOption("--" + parameter.key()).getValue();
            if (value != null) {
                values.put(
                        parameter.key(),
                        value instanceof String[] several ? List.of(several) : List.of(value.toString()));
            }
        }
        return Request.of(values, parameters);
    }

    /** Lets a command take its site as the first argument, or as a flag. */
    static void addSite(CommandSpec command) {
        command.addPositional(PositionalParamSpec.builder()
                .index("0")
                .arity("0..1")
                .paramLabel("SITE")
                .type(String.class)
                .description("The site.")
                .build());
        command.addOption(OptionSpec.builder("--site")
                .paramLabel("SITE")
                .type(String.class)
                .description("The site, as a flag.")
                .build());
    }

    static String site(CommandSpec command) {
        String first = command.positionalParameters().get(0).getValue();
        String flagged = command.findOption("--site").getValue();
        if ((first == null) == (flagged == null)) {
            throw Refusal.badParameter("Name one site, as in: kazami " + command.name() + " SITE ...");
        }
        return first != null ? first : flagged;
    }
}
