using System.CommandLine;
using Reproduce.Display;
using Reproduce.Kinds;

namespace Reproduce.Commands;

internal sealed class SchemaCommand : Command
{
    public SchemaCommand(Terminal terminal)
        : base("schema", "Print the JSON Schema of manifests, for completion in an editor.") =>
        SetAction(_ => terminal.Output.Write(ManifestShape.Schema()));
}
