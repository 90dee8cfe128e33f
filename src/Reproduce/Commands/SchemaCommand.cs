using System.CommandLine;
using Reproduce.Experiments;
using Reproduce.Machine;
using Reproduce.Results;

namespace Reproduce.Commands;

internal sealed class SchemaCommand : Command
{
    public SchemaCommand(Terminal terminal)
        : base("schema", "Print the JSON Schema of manifests, for completion in an editor.") =>
        SetAction(_ => terminal.Output.Write(Text()));

    public static string Text() => ExperimentKinds.Keys.Schema().ToJsonString(ResultsJson.Settings(indented: true)) + "\n";
}
