using System.CommandLine;
using Reproduce.Commands.Options;
using Reproduce.Display;
using Reproduce.Documents;
using Reproduce.Documents.Writers;
using Reproduce.Kinds;
using Reproduce.Methods;

namespace Reproduce.Commands;

internal sealed class ListCommand : Command
{
    public ListCommand(Terminal terminal)
        : base("list", "Show the kinds of experiment, the methods and the catalog's datasets.")
    {
        var data = new DataOptions(this);
        SetAction(parsed =>
            TerminalWriter.Write(
                terminal.Screen,
                [
                    new Table(
                        "kinds",
                        "Kinds",
                        ["Name", "What it measures"],
                        [.. ExperimentKinds.All.Select(kind => Table.Row(kind.Keys.Name, kind.Keys.Summary))]
                    )
                    {
                        TextColumns = 2,
                    },
                    new Table(
                        "methods",
                        "Methods",
                        ["Name", "Method", "Parameter", "Default grid"],
                        [
                            .. MethodRegistry.All.Select(method =>
                                Table.Row(method.Name, method.Title, method.Parameter?.Range ?? "", method.DefaultGrid ?? "")
                            ),
                        ]
                    )
                    {
                        TextColumns = 4,
                    },
                    new Table(
                        "datasets",
                        "Datasets",
                        ["Name", "Title", "Nodes", "Edges", "Classes"],
                        [
                            .. data.Open(parsed, terminal.Log)
                                .Catalog.Entries.Select(entry =>
                                    Table.Row(entry.Name, entry.Title, $"{entry.Nodes}", $"{entry.Edges:N0}", $"{entry.Classes}")
                                ),
                        ]
                    )
                    {
                        TextColumns = 2,
                    },
                ]
            )
        );
    }
}
