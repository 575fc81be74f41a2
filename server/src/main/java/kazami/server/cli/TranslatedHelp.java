package kazami.server.cli;

import java.util.Arrays;
import kazami.server.language.Lang;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The help of a command, with its descriptions in the user's language. */
final class TranslatedHelp extends Help {
    private final Lang lang;

    TranslatedHelp(CommandSpec command, ColorScheme colours, Lang lang) {
        super(command, colours);
        this.lang = lang;
        UsageMessageSpec usage = command.usageMessage();
        usage.synopsisHeading(lang.label("Usage:") + " ").commandListHeading(lang.label("Commands:") + "%n");
        usage.description(translated(usage.description())).footer(translated(usage.footer()));
    }

    private String[] translated(String[] lines) {
        return Arrays.stream(lines).map(lang::message).toArray(String[]::new);
    }

    @Override
    public IOptionRenderer createDefaultOptionRenderer() {
        IOptionRenderer english = super.createDefaultOptionRenderer();
        return (option, labels, colours) -> english.render(
                option.toBuilder().description(translated(option.description())).build(), labels, colours);
    }

    @Override
    public IParameterRenderer createDefaultParameterRenderer() {
        IParameterRenderer english = super.createDefaultParameterRenderer();
        return (parameter, labels, colours) -> english.render(
                parameter.toBuilder()
                        .description(translated(parameter.description()))
                        .build(),
                labels,
                colours);
    }
}
