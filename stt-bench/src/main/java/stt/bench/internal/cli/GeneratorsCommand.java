package stt.bench.internal.cli;

import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import stt.bench.internal.output.Texts;
import stt.common.generator.Generator;
import stt.common.generator.Option;
import stt.common.generator.Options;

/** {@code stt generators}. */
@Command(name = "generators", description = "List the generators and their options.")
final class GeneratorsCommand implements Runnable {
    @Mixin
    Plugins plugins;

    @Mixin
    Console console;

    @Override
    public void run() {
        console.print(
                plugins.generators().stream().map(GeneratorsCommand::describe).collect(Collectors.joining("\n")));
    }

    private static String describe(Generator generator) {
        StringBuilder text = new StringBuilder(generator.name() + (generator.isBaseline() ? " (a baseline)" : "")
                + "\n  " + Texts.oneLine(generator.description()) + "\n");
        for (Option<?> option : Options.declaredBy(generator)) {
            String unit = option.unit().isEmpty() ? "" : ", in " + option.unit();
            String usual = option.defaultText().isEmpty() ? "" : "; default: " + option.defaultText();
            text.append("    " + Texts.oneLine(option.name() + " (" + option.expects() + unit + usual + ")") + "\n");
            text.append("        " + Texts.oneLine(String.valueOf(option.help())) + "\n");
        }
        return text.toString();
    }
}
