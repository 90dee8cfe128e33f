using System.CommandLine;
using Reproduce.Commands.Options;
using Reproduce.Datasets;
using Reproduce.Experiments;
using Reproduce.Machine;
using Reproduce.Methods;
using Reproduce.Reports;
using Reproduce.Reports.Writers;

namespace Reproduce.Commands;

internal sealed class ListCommand : Command
{
    public ListCommand(Terminal terminal)
        : base("list", "Show the kinds of experiment, the methods and the catalog's datasets.")
    {
        var data = new DataOptions(this);
        SetAction(parsed =>
        {
            var catalog = data.Open(parsed, terminal.Log).Catalog;
            TerminalWriter.Write(terminal.Screen, [KindsTable(), MethodsTable(), DatasetsTable(catalog)]);
        });
    }

    private static Table KindsTable()
    {
        var rows = ExperimentKinds.All.Select(kind => Table.Row(kind.Name, kind.Summary));
        return new Table("kinds", "Kinds", ["Name", "What it measures"], [.. rows]) { TextColumns = 2 };
    }

    private static Table MethodsTable()
    {
        const string Caption = "Methods. A grid marked * moves by a power of ten that suits each graph's weights.";
        static string Grid(BuiltInMethod one) =>
            one is SpectralMethod ? "the number of clusters" : one.DefaultGrid + (one.Unit is null ? "" : " *");
        var rows = MethodRegistry.All.Select(one => Table.Row(one.Name, one.Title, one.Parameter?.Range ?? "", Grid(one)));
        return new Table("methods", Caption, ["Name", "Method", "Parameter", "Default grid"], [.. rows]) { TextColumns = 4 };
    }

    private static Table DatasetsTable(Catalog catalog)
    {
        var rows = catalog.Entries.Select(one =>
            Table.Row(one.Name, one.Title, $"{one.Nodes}", $"{one.Edges:N0}", $"{one.Classes}")
        );
        return new Table("datasets", "Datasets", ["Name", "Title", "Nodes", "Edges", "Classes"], [.. rows]) { TextColumns = 2 };
    }
}
