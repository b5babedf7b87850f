using System.Text.RegularExpressions;
using RcReport.Engine.Input;
using RcReport.Engine.Projects;
using RcReport.Tests.Imports;

namespace RcReport.Tests.Input;

/// <summary>A key as a file uses it: where it stands, and its declaration.</summary>
internal sealed record KeyUse(string Path, Mapping Owner, Entry Entry, KeySet OwnerKeys, Key Key);

/// <summary>A project that uses every key, with the files that it names.</summary>
public sealed class EveryKey : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public EveryKey()
    {
        string[] headings = ["Story", "Beam", "Output Case", "Case Type", "Station", "P", "V2", "T", "M3"];
        Workbook.Write(folder["forces.xlsx"], ("One", Rows(5).Prepend(headings)), ("Two", Rows(6).Prepend(headings)));
        Workbook.Write(folder["forces.xlsxx"], ("One", Rows(7).Prepend(headings)));
        var withoutTorque = Rows(5).Prepend(headings).Select(row => row.Where((_, i) => headings[i] != "T").ToArray());
        Workbook.Write(folder["no-torque.xlsx"], ("One", withoutTorque));
        File.Copy(Repository.PathOf("tests/RcReport.Tests/Imports/model.xlsx"), folder["model.xlsx"]);
        ShakenModel.Etabs().Write(folder["shaken.xlsx"]);
        File.Copy(Repository.PathOf("tests/RcReport.Tests/Imports/reactions.csv"), folder["reactions.csv"]);
        folder.Write("beams.csv", "id;section;span (m);D (kN/m);L (kN/m);fc;fy\nTB1;250x400;4;10;5;25;400\n");
        File.Copy(Repository.PathOf("projects/gedung/logo.png"), folder["logo.png"]);
        File.Copy(Repository.PathOf("docs/page.png"), folder["logo.pngx"]);
        File.Copy(Repository.PathOf("tests/RcReport.Tests/Input/every-key.yaml"), folder["keys.yaml"]);
        Source = InputFiles.LoadProject(folder["keys.yaml"]);
        Root = YamlReader.Read(Source.Text, new())!;
    }

    /// <summary>The keys at the top of a project file.</summary>
    internal static KeySet RootKeys { get; } = ProjectKeys.For(MemberKinds.All);

    /// <summary>Every kind of mapping in a project file, each after one that holds it.</summary>
    internal static IEnumerable<KeySet> Mappings => MappingsIn(Form.Mapping(RootKeys)).Distinct();

    internal ProjectSource Source { get; }

    internal Node Root { get; }

    internal IEnumerable<KeyUse> Uses => UsesIn(Root, Form.Mapping(RootKeys), "");

    public void Dispose() => folder.Dispose();

    /// <summary>A table of frame forces, which differ with <paramref name="scale"/>.</summary>
    private static IEnumerable<string[]> Rows(int scale) =>
        from storey in Enumerable.Range(1, 2)
        from frame in Enumerable.Range(1, 2)
        from load in Enumerable.Range(1, 9)
        from x in Enumerable.Range(0, 7)
        let w = scale + storey + frame + load
        select new[]
        {
            $"S{storey}",
            $"B{frame}",
            load > 7 ? $"U{load - 7}" : $"C{load}",
            load > 7 ? "Combination" : "LinStatic",
            $"{x}",
            "0",
            $"{w * (x - 3)}",
            $"{w}",
            $"{w * ((x * (6 - x)) - 6) / 2}",
        };

    private static Key Find(KeySet keys, string name) =>
        keys.Keys.First(key => key.IsPattern ? Regex.IsMatch(name, key.Name) : key.Name == name);

    private static IEnumerable<KeySet> MappingsIn(Form form)
    {
        var inItems = form.Item is null ? [] : MappingsIn(form.Item);
        if (form.Keys is not { } keys)
        {
            return inItems;
        }

        // The mappings in `defaults` are met again under the members.
        var inKeys = keys.Name == "defaults" ? [] : keys.Keys.SelectMany(key => MappingsIn(key.Form));
        return [keys, .. inKeys, .. inItems];
    }

    private static IEnumerable<KeyUse> UsesIn(Node node, Form form, string path) =>
        node switch
        {
            Sequence list when form.Item is not null => list.Nodes.SelectMany(
                (item, i) => UsesIn(item, form.Item, $"{path}.{i + 1}")
            ),
            Mapping map when form.Keys is not null => map
                .Entries.Select(entry => new KeyUse(
                    $"{path}.{entry.Key.Value}",
                    map,
                    entry,
                    form.Keys,
                    Find(form.Keys, entry.Key.Value)
                ))
                .SelectMany(use => UsesIn(use.Entry.Value, use.Key.Form, use.Path).Prepend(use)),
            _ => [],
        };
}
